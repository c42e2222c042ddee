package org.freshet.statistics.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Tests of serial independence. Each takes at least four values in time order, and treats neighbours as one step apart. */
public final class Independence {
    private Independence() {}

    /** The circular lag-one sum of products, standardised by its mean and variance over all orders of the values. */
    public static Optional<Significance> waldWolfowitz(double[] values) {
        double[] x = deviations(values);
        double n = x.length;
        double products = IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] * x[(i + 1) % x.length])
                .sum();
        // With the deviations summing to 0 and their squares to 1, only the fourth powers are left in the moments.
        double fourth = Arrays.stream(x).map(v -> v * v * v * v).sum();
        double mean = -1 / (n - 1);
        double variance = (1 - fourth) / (n - 1) + (1 - 2 * fourth) / ((n - 1) * (n - 2)) - mean * mean;
        return variance > 1e-12
                ? Significance.normal((products - mean) / Math.sqrt(variance), products - mean, variance)
                : Optional.empty();
    }

    /** The number of runs about the median, with values equal to it dropped; normal, without a correction. */
    public static Optional<Significance> runs(double[] values) {
        double median = new Median().evaluate(values);
        double[] sides = Arrays.stream(values)
                .filter(v -> v != median)
                .map(v -> Math.signum(v - median))
                .toArray();
        double n = sides.length;
        double above = (double) Arrays.stream(sides).filter(side -> side > 0).count();
        double runs = 1.0
                + IntStream.range(1, sides.length)
                        .filter(i -> sides[i] != sides[i - 1])
                        .count();
        double mixed = 2 * above * (n - above);
        return Significance.normal(runs, runs - (mixed / n + 1), mixed * (mixed - n) / (n * n * (n - 1)));
    }

    /** The lag-one autocorrelation, with the p-value of Ljung-Box at lag 1. */
    public static Optional<Significance> lagOne(double[] values) {
        List<Double> first = correlogram(values, 1);
        return ljungBox(first, values.length).map(q -> new Significance(first.get(0), q.p()));
    }

    /** Q over a correlogram of n values; chi-square, with one degree of freedom for each lag. */
    public static Optional<Significance> ljungBox(List<Double> correlogram, int n) {
        double q = n
                * (n + 2.0)
                * IntStream.range(0, correlogram.size())
                        .mapToDouble(i -> Math.pow(correlogram.get(i), 2) / (n - i - 1))
                        .sum();
        return correlogram.isEmpty()
                ? Optional.empty()
                : Significance.of(
                        q, ChiSquaredDistribution.of(correlogram.size()).survivalProbability(q));
    }

    /** The autocorrelations from lag 1; none for a constant series. */
    public static List<Double> correlogram(double[] values, int lags) {
        double[] x = deviations(values);
        return Double.isNaN(x[0])
                ? List.of()
                : IntStream.rangeClosed(1, lags)
                        .mapToObj(lag -> IntStream.range(lag, x.length)
                                .mapToDouble(i -> x[i] * x[i - lag])
                                .sum())
                        .toList();
    }

    /** From the mean, scaled so that their squares sum to 1. NaN for a constant series. */
    private static double[] deviations(double[] values) {
        double[] shifted = Arrays.stream(values).map(v -> v - values[0]).toArray();
        double mean = Arrays.stream(shifted).sum() / values.length;
        double norm = Math.sqrt(
                Arrays.stream(shifted).map(v -> (v - mean) * (v - mean)).sum());
        return Arrays.stream(shifted)
                .map(v -> norm > 0 ? (v - mean) / norm : Double.NaN)
                .toArray();
    }
}
