package org.freshet.statistics.moments;

import org.freshet.statistics.distributions.Probability;

/**
 * Trimmed L-moments (Elamir and Seheult 2003): λr = (1/r) Σk (-1)^k C(r-1,k) E[X(r+a-k : r+a+b)], with a smallest and b
 * largest values trimmed. In a sample, each expectation is the mean of that order statistic over all subsets of r+a+b
 * values, which is unbiased.
 */
record TrimmedWeighting(int smallest, int largest) implements Weighting {
    static final TrimmedWeighting ORDINARY = new TrimmedWeighting(0, 0);

    /** The weight of one point in the expectation of the j-th smallest of m values. */
    private interface OrderStatistic {
        double weight(int point, int j, int m);
    }

    @Override
    public double[][] onSample(int n) {
        if (n < 4 + smallest + largest) {
            throw new IllegalArgumentException(n + " values are too few for four moments with this trimming");
        }
        return combine(
                equals(ORDINARY) && n >= 5 ? 5 : 4,
                n,
                (i, j, m) -> choose(i, j - 1) * choose(n - 1 - i, m - j) / choose(n, m));
    }

    @Override
    public double[][] onQuantiles(Quadrature rule) {
        return combine(4, rule.size(), (i, j, m) -> {
            Probability p = rule.node(i);
            return rule.weight(i) * j * choose(m, j) * Math.pow(p.below(), j - 1) * Math.pow(p.above(), m - j);
        });
    }

    @Override
    public Quadrature.Grid grid() {
        return Quadrature.Grid.SMOOTH;
    }

    private double[][] combine(int orders, int points, OrderStatistic expectation) {
        double[][] weights = new double[orders][points];
        for (int r = 1; r <= orders; r++) {
            for (int k = 0; k < r; k++) {
                double coefficient = (k % 2 == 0 ? 1 : -1) * choose(r - 1, k) / r;
                for (int i = 0; i < points; i++) {
                    weights[r - 1][i] += coefficient * expectation.weight(i, r + smallest - k, r + smallest + largest);
                }
            }
        }
        return weights;
    }

    /** C(n, k) for a small k, and 0 where k is above n. */
    static double choose(int n, int k) {
        double product = 1;
        for (int i = 1; i <= k; i++) {
            product = product * Math.max(0, n - k + i) / i;
        }
        return product;
    }
}
