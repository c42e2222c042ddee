package org.freshet.statistics.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A stream of 31 random bits in every lane. Each lane has its own xoshiro128++ generator (Blackman and Vigna 2021), and
 * they are stepped side by side, so that the JIT vectorises them.
 */
final class UniformLanes {
    private static final int LANES = Blocks.LANES;

    private final int[] s0 = new int[LANES];
    private final int[] s1 = new int[LANES];
    private final int[] s2 = new int[LANES];
    private final int[] s3 = new int[LANES];

    void start(Streams stream) {
        UniformRandomProvider seeds = stream.open();
        for (int lane = 0; lane < LANES; lane++) {
            s0[lane] = seeds.nextInt();
            s1[lane] = seeds.nextInt();
            s2[lane] = seeds.nextInt();
            s3[lane] = seeds.nextInt();
        }
    }

    void next(int[] uniforms) {
        step(s0, s1, s2, s3, uniforms);
    }

    /** In three loops, because the JIT gives up on one with a body this long. */
    private static void step(int[] s0, int[] s1, int[] s2, int[] s3, int[] out) {
        for (int lane = 0; lane < LANES; lane++) {
            out[lane] = (Integer.rotateLeft(s0[lane] + s3[lane], 7) + s0[lane]) >>> 1;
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
