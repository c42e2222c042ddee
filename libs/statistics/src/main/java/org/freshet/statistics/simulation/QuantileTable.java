package org.freshet.statistics.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;

/**
 * A quantile function, tabulated against the normal score. On that axis even a heavy tail is smooth, and the table
 * reaches beyond every score that can be drawn. A score is held as a fixed-point int, its key, which sorts fast and whose
 * top bits are its cell.
 *
 * <p>Away from the tails a second table goes straight from uniform bits, and spares independent draws their scores.
 */
final class QuantileTable {
    /** 31 random bits give a score of at most 6.24, and the two parts of a correlated one √2 times that. */
    private static final int REACH = 9;

    private static final int CELLS = 1 << 11;
    private static final int SHIFT = 31 - 11;

    static final double KEYS_PER_UNIT = 0x1p31 / (2 * REACH);
    static final int KEY_OF_ZERO = 1 << 30;

    private static final List<Probability> EDGES = IntStream.rangeClosed(0, CELLS)
            .mapToObj(cell -> Probability.ofNormalScore(score((long) cell << SHIFT)))
            .toList();

    /** Each cell's first value, and its slope beside it. */
    private final double[] byKey = new double[2 * CELLS];

    private final double[] byUniform = new double[2 * NormalScores.CELLS];

    QuantileTable(Distribution distribution) {
        double[] values = EDGES.stream().mapToDouble(distribution::quantile).toArray();
        for (int cell = 0; cell < CELLS; cell++) {
            setLine(byKey, SHIFT, cell, values[cell], values[cell + 1]);
        }
        for (int cell = NormalScores.TAIL_CELLS; cell < NormalScores.CELLS - NormalScores.TAIL_CELLS; cell++) {
            setLine(
                    byUniform,
                    NormalScores.SHIFT,
                    cell,
                    atScore(NormalScores.edge(cell)),
                    atScore(NormalScores.edge(cell + 1)));
        }
    }

    static double score(long key) {
        return key / KEYS_PER_UNIT - REACH;
    }

    void lookUpKeys(int[] keys, double[] quantiles) {
        for (int lane = 0; lane < Blocks.LANES; lane++) {
            quantiles[lane] = onLine(byKey, SHIFT, keys[lane]);
        }
    }

    /** None may be in a tail. */
    void lookUpUniforms(int[] uniforms, double[] quantiles) {
        for (int lane = 0; lane < Blocks.LANES; lane++) {
            quantiles[lane] = onLine(byUniform, NormalScores.SHIFT, uniforms[lane]);
        }
    }

    private double atScore(double score) {
        return onLine(byKey, SHIFT, KEY_OF_ZERO + (int) (score * KEYS_PER_UNIT));
    }

    private static void setLine(double[] lines, int shift, int cell, double from, double to) {
        lines[2 * cell] = from;
        lines[2 * cell + 1] = (to - from) / (1 << shift);
    }

    private static double onLine(double[] lines, int shift, int position) {
        int start = (position >>> shift) << 1;
        return lines[start] + lines[start + 1] * (position & ((1 << shift) - 1));
    }
}
