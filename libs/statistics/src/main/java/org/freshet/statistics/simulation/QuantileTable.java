package org.freshet.statistics.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;

/**
 * A quantile function, tabulated against the normal score. On that axis even a heavy tail is smooth, and the table
 * reaches to a probability of 1e-15, so no cell needs special care.
 *
 * <p>A score is held as a fixed-point int, which sorts fast and whose top bits are its cell.
 */
final class QuantileTable {
    private static final int REACH = 8;
    private static final int CELL_BITS = 11;
    private static final int SHIFT = 31 - CELL_BITS;
    private static final int CELLS = 1 << CELL_BITS;
    private static final double KEYS_PER_UNIT = 0x1p31 / (2 * REACH);

    private static final List<Probability> EDGES = IntStream.rangeClosed(0, CELLS)
            .mapToObj(cell -> Probability.ofNormalScore(score((long) cell << SHIFT)))
            .toList();

    private final double[] values = new double[CELLS + 1];

    QuantileTable(Distribution distribution) {
        Arrays.setAll(values, i -> distribution.quantile(EDGES.get(i)));
    }

    static int key(double score) {
        return Math.max(0, (int) ((score + REACH) * KEYS_PER_UNIT));
    }

    static double score(long key) {
        return key / KEYS_PER_UNIT - REACH;
    }

    void lookUp(int[] keys, double[] quantiles) {
        for (int lane = 0; lane < Blocks.LANES; lane++) {
            int cell = keys[lane] >>> SHIFT;
            double within = (keys[lane] & ((1 << SHIFT) - 1)) * (1.0 / (1 << SHIFT));
            quantiles[lane] = values[cell] + within * (values[cell + 1] - values[cell]);
        }
    }
}
