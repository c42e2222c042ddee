package org.freshet.statistics.screening;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds values so far outside a record that a wrong unit or a misplaced decimal point is the likely cause. It measures
 * the logs from their median, so that several slips cannot hide each other, and needs no order of arrival.
 *
 * <p>The measure is the modified z-score of Iglewicz and Hoaglin (1993), 0.6745·(log x - median)/MAD, where MAD is the
 * median absolute deviation of the logs. The limits are this library's own.
 */
public final class Slips {
    private static final int FEWEST_VALUES = 6;

    /** The median absolute deviation of a normal sample, in standard deviations. */
    private static final double NORMAL_MAD = 0.6745;

    /** In standard deviations. The record storms of a rain gauge reach about 4, and a slip of ten times about 5. */
    private static final double FAR = 4.5;

    /** Nothing this near to the median counts, however steady the record. Inches for centimetres is 2.54. */
    private static final double LEAST_FACTOR = 2.5;

    /** River flows vary too much for the first rule. There, an extreme counts that is this far beyond its neighbour. */
    private static final double GAP = 7;

    private Slips() {}

    /**
     * The test for the values of this record. A positive value is a slip if any of these holds:
     *
     * <ul>
     *   <li>Its score is beyond ±4.5, and it is more than a factor of 2.5 from the median.
     *   <li>It is more than 7 times the second largest value.
     *   <li>It is less than a seventh of the second smallest positive value.
     * </ul>
     *
     * <p>Zero is never a slip, and nothing is in a record with fewer than six positive values.
     *
     * @param values the whole record in any order, including the values to be tested
     */
    public static DoublePredicate among(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        int n = sorted.length;
        if (n < FEWEST_VALUES) {
            return value -> false;
        }
        double[] logs = Arrays.stream(sorted).map(Math::log).toArray();
        double centre = new Median().evaluate(logs);
        double deviation = new Median()
                        .evaluate(Arrays.stream(logs)
                                .map(x -> Math.abs(x - centre))
                                .toArray())
                / NORMAL_MAD;
        double reach = Math.max(FAR * deviation, Math.log(LEAST_FACTOR));
        return value -> value > 0
                && (Math.abs(Math.log(value) - centre) > reach
                        || value > GAP * sorted[n - 2]
                        || value < sorted[1] / GAP);
    }
}
