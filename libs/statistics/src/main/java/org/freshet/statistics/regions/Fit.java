package org.freshet.statistics.regions;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.freshet.statistics.distributions.Distribution;

/** A fitted distribution, or the reason why there is none. */
public sealed interface Fit {

    /** The fit exists. */
    record Found(Distribution distribution) implements Fit {}

    /** No member of the family has these moments. */
    record Failure(String reason) implements Fit {}

    @FormatMethod
    static Fit failure(String format, Object... arguments) {
        return new Failure(String.format(Locale.ROOT, format, arguments));
    }

    /** The distribution, for a caller to whom a failure is an error. */
    default Distribution orElseThrow() {
        if (this instanceof Found found) {
            return found.distribution();
        }
        throw new IllegalArgumentException(((Failure) this).reason());
    }
}
