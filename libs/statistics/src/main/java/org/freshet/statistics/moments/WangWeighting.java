package org.freshet.statistics.moments;

/**
 * Partial L-moments as Wang (1996) printed them. Br has the weights (r+1) C(i-1,r) / (n C(n-1,r)) over 1 - F0^(r+1), with
 * F0 = n0/n, and is held against the mean of x(F) with weight F^r above F0. The sample weights do not sum to 1, which
 * biases the fit.
 */
record WangWeighting(int length, int censored) implements Weighting {

    WangWeighting {
        PartialWeighting.checkCounts(length, censored);
    }

    @Override
    public double[][] onSample(int n) {
        double[][] means = new double[4][n];
        for (int r = 0; r < 4; r++) {
            double divisor = n * TrimmedWeighting.choose(n - 1, r) * (1 - Math.pow(threshold(), r + 1));
            for (int i = censored; i < n; i++) {
                means[r][i] = (r + 1) * TrimmedWeighting.choose(i, r) / divisor;
            }
        }
        return PartialWeighting.momentsFrom(means);
    }

    @Override
    public double[][] onQuantiles(Quadrature rule) {
        double[][] means = new double[4][rule.size()];
        for (int r = 0; r < 4; r++) {
            for (int i = 0; i < rule.size(); i++) {
                means[r][i] = rule.weight(i) * Math.pow(rule.node(i).below(), r);
            }
            PartialWeighting.normalise(means[r]);
        }
        return PartialWeighting.momentsFrom(means);
    }

    @Override
    public Quadrature.Grid grid() {
        return new Quadrature.Grid(threshold(), Quadrature.Grid.SMOOTH.density());
    }

    private double threshold() {
        return (double) censored / length;
    }
}
