package org.freshet.statistics.sites;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;

/**
 * Three measures of the distance between a sample and a fitted distribution.
 *
 * @param kolmogorovSmirnov D
 * @param andersonDarling A²; infinite where the support leaves out a value
 * @param rmse of (fitted - observed)/observed at the plotting positions, over the positive values
 */
public record FitCriteria(double kolmogorovSmirnov, double andersonDarling, double rmse) {

    /** (i - 0.35)/n. */
    public static List<Probability> plottingPositions(int n) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> Probability.of((i - 0.35) / n))
                .toList();
    }

    public static FitCriteria of(double[] sorted, Distribution fitted) {
        List<Probability> positions = plottingPositions(sorted.length);
        return of(sorted, fitted, rank -> fitted.quantile(positions.get(rank)));
    }

    /** For a caller who has the fitted quantiles at the plotting positions. */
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
