package org.freshet.statistics.moments;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Partial L-moments, after Wang (1996) but with weights that sum to 1. Br is the mean of the uncensored x(i) with
 * weights C(i-1, r). Its exact expectation is the mean of x(F) with weight F^r I_F(n0 - r, n - n0), where the
 * incomplete beta function I is 1 for n0 ≤ r.
 */
record PartialWeighting(int length, int censored) implements Weighting {

    PartialWeighting {
        checkCounts(length, censored);
    }

    static void checkCounts(int length, int censored) {
        if (censored < 0 || length - censored < 4) {
            throw new IllegalArgumentException("cannot censor " + censored + " of " + length + " values");
        }
    }

    @Override
    public double[][] onSample(int n) {
        double[][] means = new double[4][n];
        for (int r = 0; r < 4; r++) {
            for (int i = censored; i < n; i++) {
                means[r][i] = TrimmedWeighting.choose(i, r);
            }
            normalise(means[r]);
        }
        return momentsFrom(means);
    }

    @Override
    public double[][] onQuantiles(Quadrature rule) {
        double[][] means = new double[4][rule.size()];
        for (int r = 0; r < 4; r++) {
            for (int i = 0; i < rule.size(); i++) {
                double f = rule.node(i).below();
                double uncensored = censored <= r ? 1 : RegularizedBeta.value(f, censored - r, length - censored);
                means[r][i] = rule.weight(i) * Math.pow(f, r) * uncensored;
            }
            normalise(means[r]);
        }
        return momentsFrom(means);
    }

    @Override
    public Quadrature.Grid grid() {
        return Quadrature.Grid.resolvingSampleOf(length);
    }

    static void normalise(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / sum);
    }

    /** The weights of l1 to l4 from those of B0 to B3. */
    static double[][] momentsFrom(double[][] b) {
        double[][] l = new double[4][b[0].length];
        for (int i = 0; i < b[0].length; i++) {
            l[0][i] = b[0][i];
            l[1][i] = b[1][i] - b[0][i];
            l[2][i] = 2 * b[2][i] - 3 * b[1][i] + b[0][i];
            l[3][i] = 5 * b[3][i] - 10 * b[2][i] + 6 * b[1][i] - b[0][i];
        }
        return l;
    }
}
