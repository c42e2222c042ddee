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

    /**
     * The serial correlation test of Wald and Wolfowitz (1943). The circular sum R = x(1)x(2) + … + x(n - 1)x(n) +
     * x(n)x(1) is standardised by its mean and variance over all orders of the values, and taken as normal.
     *
     * @return the standardised R and its p-value; empty where every order gives the same R, as when all values or all
     *     but one are equal
     */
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

    /**
     * The runs test of Wald and Wolfowitz (1940) about the median, with values equal to it dropped. With a values above
     * it, b below and n = a + b, the number of runs is taken as normal with mean 2ab/n + 1 and variance
     * 2ab(2ab - n)/(n²(n - 1)), without a correction for continuity.
     *
     * @return the number of runs and its p-value; empty where one side has no value, or each has only one
     */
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

    /** The lag-one autocorrelation, with the p-value of {@link #ljungBox} at lag 1. Empty for a constant series. */
    public static Optional<Significance> lagOne(double[] values) {
        List<Double> first = correlogram(values, 1);
        return ljungBox(first, values.length).map(q -> new Significance(first.get(0), q.p()));
    }

    /**
     * The portmanteau test of Ljung and Box (1978): Q = n(n + 2) Σ r(k)²/(n - k) over the lags k, taken as chi-square
     * with one degree of freedom for each lag.
     *
     * @param correlogram the autocorrelations r(k) from lag 1, fewer than n
     * @param n the length of the series
     * @return Q and the probability of a larger one; empty for an empty correlogram
     */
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

    /**
     * The autocorrelations r(k) = Σ d(i)d(i - k) / Σ d(i)², where d is a value less the mean of the whole series.
     *
     * @param lags the highest lag, below the number of values
     * @return the autocorrelations from lag 1; none for a constant series
     */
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
