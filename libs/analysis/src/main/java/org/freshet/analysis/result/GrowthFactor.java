package org.freshet.analysis.result;

import org.freshet.statistics.simulation.GrowthError;
import org.freshet.statistics.simulation.RatioInterval;
import org.jspecify.annotations.Nullable;

/** One point of a growth curve. The bounds and the relative errors are null for a fit that was not simulated. */
public record GrowthFactor(
        double returnPeriod,
        double value,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable Double bias,
        @Nullable Double absoluteBias,
        @Nullable Double rmse) {

    public static GrowthFactor withoutAccuracy(double returnPeriod, double value) {
        return new GrowthFactor(returnPeriod, value, null, null, null, null, null);
    }

    public GrowthFactor with(GrowthError error) {
        RatioInterval interval = error.interval();
        return new GrowthFactor(
                returnPeriod,
                value,
                interval.lowerBound(value),
                interval.upperBound(value),
                error.bias(),
                error.absoluteBias(),
                error.rmse());
    }
}
