package org.freshet.statistics.screening;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Probability;

/** A test's statistic and its two-sided p-value. */
public record Significance(double statistic, double p) {

    /** Empty unless both are numbers: a constant or very short series has no test. */
    static Optional<Significance> of(double statistic, double p) {
        return Double.isFinite(statistic) && Double.isFinite(p)
                ? Optional.of(new Significance(statistic, p))
                : Optional.empty();
    }

    /** With the p-value of a deviation from a normal mean. */
    static Optional<Significance> normal(double statistic, double deviation, double variance) {
        return variance > 0 && Double.isFinite(deviation)
                ? of(
                        statistic,
                        2
                                * Probability.ofNormalScore(Math.abs(deviation) / Math.sqrt(variance))
                                        .above())
                : Optional.empty();
    }

    /**
     * The step-up rule of Benjamini and Hochberg (1995): of m sorted p-values, the largest p(i) that is at most q·i/m.
     * The tests whose p-values are at or below it are the discoveries.
     *
     * @param pValues of one family of tests, in any order
     * @param falseDiscoveryRate q, between 0 and 1
     * @return that p-value; empty if there is no discovery
     */
    public static OptionalDouble discoveryLimit(double[] pValues, double falseDiscoveryRate) {
        double[] sorted = Arrays.stream(pValues).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> sorted[i] <= falseDiscoveryRate * (i + 1) / sorted.length)
                .mapToDouble(i -> sorted[i])
                .max();
    }
}
