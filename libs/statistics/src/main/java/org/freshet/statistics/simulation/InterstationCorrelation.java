package org.freshet.statistics.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.freshet.statistics.distributions.Probability;

/**
 * The mean correlation of normal scores over all pairs of stations with enough common years: an estimate of the one
 * correlation of an {@link Experiment}.
 *
 * <p>A value's score is Φ⁻¹(rank/(n + 1)) within its station's whole record of n values, with ties sharing their mean
 * rank. A pair's correlation is Pearson's, over the times that both have. Every pair counts the same.
 */
public final class InterstationCorrelation {
    public static final int FEWEST_COMMON_YEARS = 10;
    public static final double LARGEST = 0.95;

    /** A record's times in rising order, and the normal scores of its values. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Scores(int[] times, double[] scores) {}

    private InterstationCorrelation() {}

    /**
     * The mean correlation, kept within 0 to 0.95. A pair qualifies with at least 10 common times, over which both
     * records vary.
     *
     * @param values each gauge's values, in the order of its times, which must rise
     * @return the correlation; empty where no pair qualifies
     */
    public static OptionalDouble of(List<Gauge> gauges, List<double[]> values) {
        List<Scores> records = IntStream.range(0, gauges.size())
                .mapToObj(i -> new Scores(
                        gauges.get(i).times().stream()
                                .mapToInt(Integer::intValue)
                                .toArray(),
                        normalScores(values.get(i))))
                .toList();
        double sum = 0;
        long pairs = 0;
        for (int i = 0; i < records.size(); i++) {
            for (int j = 0; j < i; j++) {
                double correlation = between(records.get(i), records.get(j));
                if (!Double.isNaN(correlation)) {
                    sum += correlation;
                    pairs++;
                }
            }
        }
        return pairs == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, Math.min(LARGEST, sum / pairs)));
    }

    /** Φ⁻¹(rank/(n + 1)), with tied values sharing their mean rank. */
    private static double[] normalScores(double[] values) {
        return Arrays.stream(new NaturalRanking().rank(values))
                .map(rank -> Probability.of(rank / (values.length + 1)).normalScore())
                .toArray();
    }

    /** NaN with too few common times, or where either record is constant over them. */
    private static double between(Scores a, Scores b) {
        int n = 0;
        double sumA = 0;
        double sumB = 0;
        double sumAa = 0;
        double sumBb = 0;
        double sumAb = 0;
        int j = 0;
        for (int i = 0; i < a.times().length; i++) {
            while (j < b.times().length && b.times()[j] < a.times()[i]) {
                j++;
            }
            if (j < b.times().length && b.times()[j] == a.times()[i]) {
                double x = a.scores()[i];
                double y = b.scores()[j];
                n++;
                sumA += x;
                sumB += y;
                sumAa += x * x;
                sumBb += y * y;
                sumAb += x * y;
            }
        }
        double squaresA = sumAa - sumA * sumA / n;
        double squaresB = sumBb - sumB * sumB / n;
        if (n < FEWEST_COMMON_YEARS || squaresA < 1e-9 || squaresB < 1e-9) {
            return Double.NaN;
        }
        return (sumAb - sumA * sumB / n) / Math.sqrt(squaresA * squaresB);
    }
}
