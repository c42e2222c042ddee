package org.freshet.statistics.ungauged;

import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * An index value with its uncertainty. The errors are those of its natural logarithm.
 *
 * @param leaveOneOutError the root mean square error in predicting each gauge from the others; null without gauges
 */
public record IndexEstimate(
        double value,
        double standardError,
        double degreesOfFreedom,
        @Nullable Double leaveOneOutError) {
    /** Beyond this, Student's t is the normal distribution to five digits. */
    private static final double AS_IF_KNOWN = 1e6;

    /** From a standard error in the index's own unit, taken as that of a lognormal variable. */
    public static IndexEstimate given(double value, double standardError) {
        return new IndexEstimate(value, Math.sqrt(Math.log1p(Math.pow(standardError / value, 2))), AS_IF_KNOWN, null);
    }

    /**
     * A bound of index × growth factor. The two errors are taken as independent, so on the logarithmic scale their
     * half-widths add as squares.
     *
     * @param side -1 for the lower bound, and 1 for the upper
     */
    public double bound(double growth, double growthBound, int side, double confidence) {
        double ofIndex =
                TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - confidence) / 2) * standardError;
        return value * growth * Math.exp(side * Math.hypot(ofIndex, Math.log(growthBound / growth)));
    }
}
