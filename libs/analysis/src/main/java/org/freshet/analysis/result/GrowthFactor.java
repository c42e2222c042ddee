package org.freshet.analysis.result;

import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.simulation.GrowthError;
import org.freshet.statistics.simulation.RatioInterval;
import org.jspecify.annotations.Nullable;

/**
 * One point of a growth curve. The bounds and the relative errors are null for a fit that was not simulated.
 *
 * @param returnPeriod in years
 * @param probability that one value of the sample, a year's or a month's, stays below it
 * @param box the 5, 25, 50, 75 and 95% points of the relative error
 */
public record GrowthFactor(
        double returnPeriod,
        double probability,
        double value,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable Double bias,
        @Nullable Double absoluteBias,
        @Nullable Double rmse,
        @Nullable List<Double> box) {

    public static GrowthFactor of(Distribution curve, double returnPeriod, Probability probability) {
        return new GrowthFactor(
                returnPeriod, probability.below(), curve.quantile(probability), null, null, null, null, null, null);
    }

    public GrowthFactor with(GrowthError error) {
        RatioInterval interval = error.interval();
        return new GrowthFactor(
                returnPeriod,
                probability,
                value,
                interval.lowerBound(value),
                interval.upperBound(value),
                error.bias(),
                error.absoluteBias(),
                error.rmse(),
                error.box());
    }
}
