package org.freshet.statistics.moments;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;

/**
 * Double-exponential quadrature over probabilities (Takahasi and Mori 1974). The nodes reach to about 1e-300 from both
 * ends, so a tail like (1 - F)^k is integrated to 1e-9 for k down to -0.97, and to rounding error for usual shapes.
 */
final class Quadrature {
    private static final double REACH = 6.0625;
    private static final double NEGLIGIBLE = 1e-20;

    /** The interval from a probability to 1, and the number of nodes to one unit of the transformed axis. */
    record Grid(double from, int density) {
        static final Grid SMOOTH = new Grid(0, 16);

        /** Fine enough for a step as sharp as the distribution of one order statistic among n. */
        static Grid resolvingSampleOf(int n) {
            return new Grid(0, 16 * (int) Math.ceil(2.2 * Math.sqrt(n) / 16));
        }
    }

    private record Standard(Grid grid, Distribution distribution) {}

    private record Weighted(Grid grid, Weighting weighting) {}

    /** Every region's searches and tables start from the same members, and exact gamma quantiles are slow. */
    private static final Memo<Standard, double[]> QUANTILES = new Memo<>(8192);

    private static final Memo<Weighted, double[][]> WEIGHTS = new Memo<>(512);
    private static final Memo<Grid, Quadrature> RULES = new Memo<>(256);

    private final Grid grid;
    private final Probability[] nodes;
    private final double[] weights;

    static Quadrature on(Grid grid) {
        return RULES.get(grid, Quadrature::new);
    }

    /** As {@link Weighting#onQuantiles}. The arrays are shared. */
    double[][] weightsOf(Weighting weighting) {
        return WEIGHTS.get(new Weighted(grid, weighting), key -> weighting.onQuantiles(this));
    }

    private Quadrature(Grid grid) {
        this.grid = grid;
        int half = (int) (REACH * grid.density());
        double width = 1 - grid.from();
        nodes = new Probability[2 * half + 1];
        weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double t = (double) (i - half) / grid.density();
            Probability u = Probability.ofLogit(Math.PI * Math.sinh(t));
            nodes[i] = new Probability(grid.from() + width * u.below(), width * u.above());
            weights[i] = width * Math.PI * Math.cosh(t) * u.below() * u.above() / grid.density();
        }
    }

    int size() {
        return nodes.length;
    }

    Probability node(int i) {
        return nodes[i];
    }

    double weight(int i) {
        return weights[i];
    }

    /** The quantiles at the nodes, left at zero in the tails once they add nothing. The array may be shared. */
    double[] quantiles(Distribution distribution) {
        List<Double> parameters = distribution.parameters();
        if (parameters.size() != 3 || parameters.get(0) != 0 || parameters.get(1) != 1) {
            return compute(distribution::quantile);
        }
        return QUANTILES.get(new Standard(grid, distribution), key -> compute(distribution::quantile));
    }

    double[] compute(ToDoubleFunction<Probability> quantile) {
        double[] values = new double[nodes.length];
        fillOutwards(values, quantile, nodes.length / 2, 1);
        fillOutwards(values, quantile, nodes.length / 2 - 1, -1);
        return values;
    }

    private void fillOutwards(double[] values, ToDoubleFunction<Probability> quantile, int start, int step) {
        double largest = 0;
        for (int i = start; i >= 0 && i < nodes.length; i += step) {
            values[i] = quantile.applyAsDouble(nodes[i]);
            double term = weights[i] * Math.abs(values[i]);
            largest = Math.max(largest, term);
            if (weights[i] < NEGLIGIBLE && term <= NEGLIGIBLE * largest) {
                return;
            }
        }
    }
}
