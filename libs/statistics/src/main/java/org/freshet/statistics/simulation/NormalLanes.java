package org.freshet.statistics.simulation;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.distributions.Probability;

/**
 * A standard normal stream in every lane. Each lane has its own xoshiro128++ generator (Blackman and Vigna), stepped
 * side by side so that the JIT vectorises it, and the bits become a score through a table of the inverse normal.
 */
final class NormalLanes {
    private static final int LANES = Blocks.LANES;
    private static final int CELL_BITS = 12;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int SHIFT = 32 - CELL_BITS;

    /** The cells at each end that are computed exactly. Interpolation is good to 2e-4 beside them, and better further in. */
    private static final int EXACT_CELLS = 16;

    private static final double[] EDGES = IntStream.rangeClosed(0, CELLS)
            .mapToDouble(cell -> Probability.of((double) cell / CELLS).normalScore())
            .toArray();

    private final int[] s0 = new int[LANES];
    private final int[] s1 = new int[LANES];
    private final int[] s2 = new int[LANES];
    private final int[] s3 = new int[LANES];
    private final int[] bits = new int[LANES];

    void start(Streams stream) {
        UniformRandomProvider seeds = stream.open();
        for (int lane = 0; lane < LANES; lane++) {
            s0[lane] = seeds.nextInt();
            s1[lane] = seeds.nextInt();
            s2[lane] = seeds.nextInt();
            s3[lane] = seeds.nextInt();
        }
    }

    /** The next score of every lane. */
    void next(double[] scores) {
        step(s0, s1, s2, s3, bits);
        for (int lane = 0; lane < LANES; lane++) {
            int cell = bits[lane] >>> SHIFT;
            if (cell < EXACT_CELLS || cell >= CELLS - EXACT_CELLS) {
                scores[lane] = exactScore(bits[lane]);
            } else {
                double within = (bits[lane] & ((1 << SHIFT) - 1)) * (1.0 / (1 << SHIFT));
                scores[lane] = EDGES[cell] + within * (EDGES[cell + 1] - EDGES[cell]);
            }
        }
    }

    private static double exactScore(int bits) {
        return Probability.of((Integer.toUnsignedLong(bits) + 0.5) * 0x1p-32).normalScore();
    }

    /** In three loops, because the JIT gives up on one with a body this long. */
    private static void step(int[] s0, int[] s1, int[] s2, int[] s3, int[] out) {
        for (int lane = 0; lane < LANES; lane++) {
            out[lane] = Integer.rotateLeft(s0[lane] + s3[lane], 7) + s0[lane];
        }
        for (int lane = 0; lane < LANES; lane++) {
            int mixed = s3[lane] ^ s1[lane];
            s2[lane] ^= s0[lane];
            s0[lane] ^= mixed;
            s3[lane] = Integer.rotateLeft(mixed, 11);
        }
        for (int lane = 0; lane < LANES; lane++) {
            int shifted = s1[lane] << 9;
            s1[lane] ^= s2[lane];
            s2[lane] ^= shifted;
        }
    }
}
