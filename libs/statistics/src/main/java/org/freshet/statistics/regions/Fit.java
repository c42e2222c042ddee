package org.freshet.statistics.regions;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.freshet.statistics.distributions.Distribution;

/**
 * A fitted distribution, or the reason why there is none. Real samples can lie beyond a family's reach, so that is a
 * result and not an exception.
 */
public sealed interface Fit {

    /** The fit exists. */
    record Found(Distribution distribution) implements Fit {}

    /**
     * No member of the family was found with these moments, or it cannot be fitted by this method.
     *
     * @param reason in words for a user
     */
    record Failure(String reason) implements Fit {}

    /** A failure whose reason is formatted as by {@link String#format}, in the root locale. */
    @FormatMethod
    static Fit failure(String format, Object... arguments) {
        return new Failure(String.format(Locale.ROOT, format, arguments));
    }

    /**
     * The distribution, for a caller to whom a failure is an error.
     *
     * @throws IllegalArgumentException with the reason as its message, if this is a {@link Failure}
     */
    default Distribution orElseThrow() {
        if (this instanceof Found found) {
            return found.distribution();
        }
        throw new IllegalArgumentException(((Failure) this).reason());
    }
}
