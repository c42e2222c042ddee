package org.freshet.statistics.screening;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Tests for a trend or a step. Each takes at least four values in time order, and assumes that they are serially
 * independent. The tests use only the order of the values, so gaps in a record play no part; {@link #senSlope} alone
 * takes the times.
 */
public final class Trend {
    /** Pettitt's K, and how many values come before the change. */
    public record ChangePoint(Significance significance, int before) {}

    private Trend() {}

    /**
     * The Mann-Kendall test for a monotonic trend (Mann 1945; Kendall 1975). The score S is the number of rising pairs
     * less the number of falling ones. It is moved 1 towards zero for continuity, and taken as normal with variance
     * n(n - 1)(2n + 5)/18, less the same expression in the size of each group of ties.
     *
     * @return the tau-b of the values against time, positive for a rise, and the p-value of S; empty for a constant
     *     series
     */
    public static Optional<Significance> mannKendall(double[] values) {
        double n = values.length;
        double score = 0;
        for (int j = 1; j < values.length; j++) {
            for (int i = 0; i < j; i++) {
                score += Math.signum(values[j] - values[i]);
            }
        }
        double pairs = n * (n - 1) / 2;
        double tau = score / Math.sqrt(pairs * (pairs - overTies(values, t -> t * (t - 1) / 2)));
        DoubleUnaryOperator variance = t -> t * (t - 1) * (2 * t + 5) / 18;
        return Significance.normal(
                tau, score - Math.signum(score), variance.applyAsDouble(n) - overTies(values, variance));
    }

    /**
     * The slope of Sen (1968): the median of (x(j) - x(i))/(t(j) - t(i)) over all pairs. It holds all n(n - 1)/2 slopes
     * in memory.
     *
     * @param times one for each value, and all different
     * @return the change for each unit of time; NaN for fewer than two values
     */
    public static double senSlope(double[] times, double[] values) {
        double[] slopes = new double[values.length * (values.length - 1) / 2];
        int count = 0;
        for (int j = 1; j < values.length; j++) {
            for (int i = 0; i < j; i++) {
                slopes[count++] = (values[j] - values[i]) / (times[j] - times[i]);
            }
        }
        return new Median().evaluate(slopes);
    }

    /**
     * Spearman's rank correlation ρ against time, with tied values sharing their mean rank. The p-value takes
     * ρ·√((n - 2)/(1 - ρ²)) as Student's t on n - 2 degrees of freedom, and is 0 where ρ is ±1.
     *
     * @return ρ and its p-value; empty for a constant series
     */
    public static Optional<Significance> spearman(double[] values) {
        int n = values.length;
        double rho = new SpearmansCorrelation()
                .correlation(IntStream.range(0, n).asDoubleStream().toArray(), values);
        if (Double.isNaN(rho)) {
            return Optional.empty();
        }
        double unexplained = 1 - rho * rho;
        double p = unexplained <= 0
                ? 0
                : 2 * TDistribution.of(n - 2).survivalProbability(Math.abs(rho) * Math.sqrt((n - 2) / unexplained));
        return Significance.of(rho, p);
    }

    /**
     * The test of Mann and Whitney (1947) for a shift between the first m = ⌊n/2⌋ values and the rest. U is the sum of
     * the first part's ranks less m(m + 1)/2. It is taken as normal about m(n - m)/2, with corrections for ties and
     * continuity.
     *
     * @return U, which is low where the later values are larger, and its p-value; empty for a constant series
     */
    public static Optional<Significance> mannWhitney(double[] values) {
        int half = values.length / 2;
        double n = values.length;
        double u = Arrays.stream(new NaturalRanking().rank(values), 0, half).sum() - half * (half + 1.0) / 2;
        double pairs = half * (n - half);
        double variance = pairs / 12 * (n + 1 - overTies(values, t -> t * t * t - t) / (n * (n - 1)));
        return Significance.normal(u, u - pairs / 2 - Math.signum(u - pairs / 2) / 2, variance);
    }

    /**
     * The test of Pettitt (1979) for one step at an unknown time. K is the largest |Σ (2·rank - n - 1)| over the values
     * before a split, and p = min(1, 2 exp(-6K²/(n³ + n²))) is an approximation, without a correction for ties.
     *
     * @return the split that gives K, the first if several do; empty for a constant series
     */
    public static Optional<ChangePoint> pettitt(double[] values) {
        double n = values.length;
        double[] ranks = new NaturalRanking().rank(values);
        double score = 0;
        double k = 0;
        int before = 0;
        for (int i = 0; i < values.length - 1; i++) {
            score += 2 * ranks[i] - (n + 1);
            if (Math.abs(score) > k) {
                k = Math.abs(score);
                before = i + 1;
            }
        }
        double p = Math.min(1, 2 * Math.exp(-6 * k * k / (n * n * (n + 1))));
        return before == 0 ? Optional.empty() : Optional.of(new ChangePoint(new Significance(k, p), before));
    }

    /** The sum of a term over the sizes of the groups of equal values. */
    private static double overTies(double[] values, DoubleUnaryOperator term) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double sum = 0;
        int start = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] != sorted[start]) {
                sum += term.applyAsDouble(i - start);
                start = i;
            }
        }
        return sum;
    }
}
