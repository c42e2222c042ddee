package org.freshet.statistics.simulation;

/**
 * Batcher's merge exchange (Knuth, volume 3, algorithm 5.2.2M): sorts every lane at once, without a branch on the data.
 */
final class SortingNetwork {
    private SortingNetwork() {}

    /** Sorts each column of the first n rows. No value may be negative. */
    static void sort(int[][] rows, int n) {
        int top = Integer.highestOneBit(n - 1);
        for (int p = top; p > 0; p >>= 1) {
            pass(rows, n, p, 0, p);
            for (int q = top; q > p; q >>= 1) {
                pass(rows, n, p, p, q - p);
            }
        }
    }

    private static void pass(int[][] rows, int n, int bit, int wanted, int distance) {
        for (int i = 0; i < n - distance; i++) {
            if ((i & bit) == wanted) {
                order(rows[i], rows[i + distance]);
            }
        }
    }

    /** JDK 17 vectorises this arithmetic but not Math.min, which is seven times slower. */
    private static void order(int[] low, int[] high) {
        for (int lane = 0; lane < Blocks.LANES; lane++) {
            int a = low[lane];
            int b = high[lane];
            int inversion = (b - a) & ((b - a) >> 31);
            low[lane] = a + inversion;
            high[lane] = b - inversion;
        }
    }
}
