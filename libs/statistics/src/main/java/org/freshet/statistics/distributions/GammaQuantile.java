package org.freshet.statistics.distributions;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The quantile of a gamma distribution of scale 1, to full precision in both tails.
 *
 * <p>Commons Statistics finds it by a general bracketing search, which is too slow inside a quadrature inside a fit. The
 * log of either tail is concave in log x, so Newton's method on it converges from any start, here in about three steps.
 */
final class GammaQuantile {
    private static final int MAX_STEPS = 200;

    private GammaQuantile() {}

    static double of(double shape, Probability p) {
        double logGamma = LogGamma.value(shape);
        // P(x) < x^shape / Γ(shape + 1), with equality as x goes to zero.
        double floor = (p.logBelow() + logGamma + Math.log(shape)) / shape;
        if (floor < -40) {
            return Math.exp(floor);
        }
        boolean lower = p.below() < 0.5;
        double target = lower ? p.logBelow() : p.logAbove();
        double logX = Math.max(floor, logWilsonHilferty(shape, p.normalScore()));
        for (int i = 0; i < MAX_STEPS; i++) {
            double x = Math.exp(logX);
            double tail = lower ? RegularizedGamma.P.value(shape, x) : RegularizedGamma.Q.value(shape, x);
            if (tail < Double.MIN_NORMAL) {
                logX = (logX + Math.log(shape)) / 2;
                continue;
            }
            double logTail = Math.log(tail);
            double slope = Math.exp(shape * logX - x - logGamma - logTail) * (lower ? 1 : -1);
            double step = Math.min(2, (target - logTail) / slope);
            logX += step;
            if (Math.abs(step) < 1e-9) {
                return Math.exp(logX);
            }
        }
        throw new ArithmeticException("no gamma quantile for shape " + shape + " at " + p);
    }

    /** The starting point: the cube-root approximation of Wilson and Hilferty (1931), where it is positive. */
    private static double logWilsonHilferty(double shape, double z) {
        double root = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
        return root > 0 ? Math.log(shape) + 3 * Math.log(root) : Double.NEGATIVE_INFINITY;
    }
}
