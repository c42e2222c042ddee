package org.freshet.statistics.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The error of one growth factor, from ratio = estimate/truth pooled over repetitions and stations.
 *
 * <p>The truth is each station's own curve, as in regsimq of Hosking's lmomRFA. Hosking and Wallis (1997, table 6.2)
 * take the region's average curve instead, which gives narrower bounds where the region is heterogeneous. All measures
 * are fractions, not percentages.
 *
 * @param bias the mean of ratio - 1
 * @param absoluteBias the mean over the true curves of the absolute mean error
 * @param rmse the root mean square of ratio - 1
 * @param interval the (1 - c)/2 and (1 + c)/2 points of the ratio, for a confidence c
 * @param box the 5, 25, 50, 75 and 95% points of ratio - 1
 */
public record GrowthError(double bias, double absoluteBias, double rmse, RatioInterval interval, List<Double> box) {

    /**
     * Every repetition holds every true curve once, so the pooled ratios are all pairs of an estimate and a truth. They
     * are counted without being formed.
     *
     * @param estimates sorted
     * @param truths all positive
     */
    static GrowthError of(double[] estimates, double[] truths, double confidence) {
        double mean = Arrays.stream(estimates).average().orElseThrow();
        double variance = Arrays.stream(estimates)
                .map(q -> (q - mean) * (q - mean))
                .average()
                .orElseThrow();
        double bias = 0;
        double absoluteBias = 0;
        double squares = 0;
        for (double truth : truths) {
            double error = mean / truth - 1;
            bias += error / truths.length;
            absoluteBias += Math.abs(error) / truths.length;
            squares += (error * error + variance / (truth * truth)) / truths.length;
        }
        double tail = (1 - confidence) / 2;
        return new GrowthError(
                bias,
                absoluteBias,
                Math.sqrt(squares),
                new RatioInterval(point(estimates, truths, tail), point(estimates, truths, 1 - tail)),
                Stream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                        .map(share -> point(estimates, truths, share) - 1)
                        .toList());
    }

    /** The smallest ratio with at least this share of all pairs at or below it. */
    private static double point(double[] estimates, double[] truths, double share) {
        long wanted = (long) Math.ceil(share * estimates.length * truths.length - 1e-6);
        double own = estimates[Math.max(0, (int) Math.ceil(share * estimates.length - 1e-6) - 1)];
        // The pooled point lies between the points of the single curves.
        var single = Arrays.stream(truths).map(truth -> own / truth).summaryStatistics();
        double low = single.getMin();
        double high = single.getMax();
        for (int i = 0; i < 40 && low < high; i++) {
            double middle = (low + high) / 2;
            long count = 0;
            for (double truth : truths) {
                int found = Arrays.binarySearch(estimates, middle * truth);
                count += found < 0 ? -found - 1 : found + 1;
            }
            if (count >= wanted) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
