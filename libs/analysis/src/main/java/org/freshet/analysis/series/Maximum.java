package org.freshet.analysis.series;

/** One year's value. */
public record Maximum(int year, double value) {
    public static final int FIRST_YEAR = 1;
    public static final int LAST_YEAR = 9999;

    /** Far above any rainfall or flow in any unit, and far below the point where sums of powers overflow. */
    public static final double MAX_VALUE = 1e15;

    public Maximum {
        checkYear(year);
        if (!Double.isFinite(value)) {
            throw new InvalidFieldException("value", "must be a finite number");
        }
        if (value < 0) {
            throw new InvalidFieldException("value", "must not be negative, but is " + value);
        }
        if (value > MAX_VALUE) {
            throw new InvalidFieldException("value", "is above the limit of 1e15");
        }
        value = Math.abs(value); // -0.0 and 0.0 are one value
    }

    public static int checkYear(long year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new InvalidFieldException(
                    "year", "must be from " + FIRST_YEAR + " to " + LAST_YEAR + ", but is " + year);
        }
        return (int) year;
    }
}
