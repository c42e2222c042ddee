package org.freshet.statistics.simulation;

import java.util.Arrays;

/** The central interval of many simulated numbers. */
final class Percentiles {
    private Percentiles() {}

    /** The (1 - c)/2 and (1 + c)/2 points. The values are reordered. */
    static RatioInterval central(double[] values, double confidence) {
        int tail = Math.max(0, (int) Math.ceil((1 - confidence) / 2 * values.length - 1e-6) - 1);
        double[] tails = values.length >= 512 ? tails(values, tail) : values;
        return new RatioInterval(select(tails, tail), select(tails, tails.length - 1 - tail));
    }

    /** Sets the tails apart without a branch, which leaves little for the selection. It gives all values if a tail has too few. */
    private static double[] tails(double[] values, int tail) {
        double[] pilot = Arrays.copyOf(values, Math.min(256, values.length / 16));
        int rank = (int) Math.min(0.5 * pilot.length - 1, 1.5 * tail * pilot.length / values.length + 4);
        double below = select(pilot, rank);
        double above = select(pilot, pilot.length - 1 - rank);
        int kept = 0;
        int high = 0;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            int isHigh = isNegative(above - value);
            values[i] = values[kept];
            values[kept] = value;
            kept += isHigh | isNegative(value - below);
            high += isHigh;
        }
        return Double.isFinite(above - below) && high > tail && kept - high > tail
                ? Arrays.copyOf(values, kept)
                : values;
    }

    /** Hoare's selection without a branch on the values. Those of Commons Math and Commons Numbers take twice as long. */
    private static double select(double[] values, int rank) {
        int from = 0;
        int to = values.length;
        while (to - from > 8) {
            double a = values[from];
            double b = values[to - 1];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[(from + to) >>> 1]));
            int split = Double.isFinite(pivot) ? moveBelow(values, from, to, pivot) : from;
            if (split == from) {
                break;
            }
            from = rank < split ? from : split;
            to = rank < split ? split : to;
        }
        Arrays.sort(values, from, to);
        return values[rank];
    }

    /** Moves the values below the pivot to the front, and gives the place of the first other one. */
    private static int moveBelow(double[] values, int from, int to, double pivot) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            // Adding zero turns -0 into 0.
            split += isNegative(value - pivot + 0.0);
        }
        return split;
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
