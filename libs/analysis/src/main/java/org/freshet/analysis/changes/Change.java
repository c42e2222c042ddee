package org.freshet.analysis.changes;

import java.util.Objects;
import org.freshet.analysis.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * What led from one revision to another, and how far the 100-year values moved.
 *
 * @param since the revision that it is compared with
 * @param growth null unless both have a curve
 * @param largestDesign the station whose design value moved most
 */
public record Change(
        long since,
        Cause cause,
        @Nullable Difference growth,
        @Nullable Difference largestDesign) {
    public static Change between(Snapshot earlierInput, Result earlier, Snapshot laterInput, Result later) {
        return new Change(
                Objects.requireNonNullElse(earlier.revision(), 0L),
                Cause.between(earlierInput, laterInput),
                Difference.ofGrowth(earlier, later, Difference.HEADLINE).orElse(null),
                Difference.largest(earlier, later).orElse(null));
    }
}
