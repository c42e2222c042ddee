package org.freshet.analysis.series;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table of station summaries: moments without the values behind them.
 *
 * @param mean the first moment, or null where the table has none
 * @param censored how many of the n values were censored; only partial moments use it
 * @param t5 only Wakeby uses it
 */
public record StationSummary(
        String station,
        int n,
        int censored,
        @Nullable Double mean,
        double t,
        double t3,
        double t4,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double t5) {
    public static final int MAX_RECORD_LENGTH = 10_000;

    public StationSummary {
        station = Names.checked("station", station);
        if (n < 1 || n > MAX_RECORD_LENGTH) {
            throw new InvalidFieldException("n", "must be from 1 to " + MAX_RECORD_LENGTH + ", but is " + n);
        }
        if (censored < 0 || censored > n) {
            throw new InvalidFieldException("censored", "must be from 0 to n, but is " + censored);
        }
        if (mean != null && !(mean > 0 && mean <= Maximum.MAX_VALUE)) {
            throw new InvalidFieldException("mean", "must be a positive number, but is " + mean);
        }
        if (!(t > 0 && t <= 1)) {
            throw new InvalidFieldException("t", "must be above 0 and at most 1, but is " + t);
        }
        checkRatio("t3", t3);
        checkRatio("t4", t4);
        if (t5 != null) {
            checkRatio("t5", t5);
        }
    }

    public StationSummary(String station, int n, int censored, @Nullable Double mean, double t, double t3, double t4) {
        this(station, n, censored, mean, t, t3, t4, null);
    }

    /** Ratios of trimmed moments, and of short samples, can pass 1. */
    private static void checkRatio(String field, double ratio) {
        if (!(Math.abs(ratio) <= 3)) {
            throw new InvalidFieldException(field, "must be a moment ratio between -3 and 3, but is " + ratio);
        }
    }
}
