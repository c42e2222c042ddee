package org.freshet.statistics.simulation;

import org.jspecify.annotations.Nullable;

/** The central interval of estimate/truth. */
public record RatioInterval(double low, double high) {

    /** Estimate over the upper point; null where that is not positive. */
    public @Nullable Double lowerBound(double estimate) {
        return divide(estimate, high);
    }

    /** Estimate over the lower point; null where that is not positive. */
    public @Nullable Double upperBound(double estimate) {
        return divide(estimate, low);
    }

    private static @Nullable Double divide(double estimate, double ratio) {
        return estimate > 0 && ratio > 0 ? estimate / ratio : null;
    }
}
