package org.freshet.statistics.sites;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;

/**
 * Three measures of the distance between a sample and a fitted distribution. Smaller is better. Below, F(i) is the
 * fitted distribution function at the i-th smallest of n values.
 *
 * @param kolmogorovSmirnov D, the largest of F(i) - (i - 1)/n and i/n - F(i)
 * @param andersonDarling A² = -n - (1/n) Σ (2i - 1)(log F(i) + log(1 - F(n + 1 - i))), of Anderson and Darling (1954);
 *     infinite where a value lies at or beyond an end of the support
 * @param rmse the root mean square of (fitted - observed)/observed at the plotting positions, over the positive values;
 *     NaN where there is none
 */
public record FitCriteria(double kolmogorovSmirnov, double andersonDarling, double rmse) {

    /** The probabilities (i - 0.35)/n for i from 1 to n, as in Ahmad et al. (2016, equation 37). */
    public static List<Probability> plottingPositions(int n) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> Probability.of((i - 0.35) / n))
                .toList();
    }

    /**
     * Measures a sample against a distribution in the same unit.
     *
     * @param sorted at least one value, in rising order; the order is not checked
     */
    public static FitCriteria of(double[] sorted, Distribution fitted) {
        List<Probability> positions = plottingPositions(sorted.length);
        return of(sorted, fitted, rank -> fitted.quantile(positions.get(rank)));
    }

    /**
     * As {@link #of(double[], Distribution)}, for a caller who has the fitted quantiles at the plotting positions.
     *
     * @param quantileAtRank the fitted quantile for each rank, from 0 for the smallest value
     */
    public static FitCriteria of(double[] sorted, Distribution fitted, IntToDoubleFunction quantileAtRank) {
        int n = sorted.length;
        double largest = 0;
        double logs = 0;
        double squares = 0;
        int positive = 0;
        for (int i = 0; i < n; i++) {
            Probability p = fitted.probability(sorted[i]);
            largest = Math.max(largest, Math.max(p.below() - (double) i / n, (i + 1.0) / n - p.below()));
            logs += (2 * i + 1) * p.logBelow() + (2 * (n - i) - 1) * p.logAbove();
            if (sorted[i] > 0) {
                double error = quantileAtRank.applyAsDouble(i) / sorted[i] - 1;
                squares += error * error;
                positive++;
            }
        }
        return new FitCriteria(largest, -n - logs / n, Math.sqrt(squares / positive));
    }
}
