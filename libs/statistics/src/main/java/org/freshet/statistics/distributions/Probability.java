package org.freshet.statistics.distributions;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * A non-exceedance probability F together with 1 - F, so that both tails keep their precision. Every factory throws
 * {@link IllegalArgumentException} for NaN or an argument outside its range.
 *
 * @param below F
 * @param above 1 - F
 */
public record Probability(double below, double above) {
    private static final double SQRT_2 = Math.sqrt(2);

    /**
     * Checks that the two belong together.
     *
     * @throws IllegalArgumentException if either is negative or NaN, or their sum is 1e-9 or more away from 1
     */
    public Probability {
        if (!(below >= 0 && above >= 0 && Math.abs(below + above - 1) < 1e-9)) {
            throw new IllegalArgumentException("not a probability and its complement: " + below + ", " + above);
        }
    }

    /** From F, from 0 to 1. */
    public static Probability of(double nonExceedance) {
        return new Probability(nonExceedance, 1 - nonExceedance);
    }

    /** From 1 - F, from 0 to 1. */
    public static Probability ofExceedance(double exceedance) {
        return new Probability(1 - exceedance, exceedance);
    }

    /** From the return period T of an annual maximum, at least 1: F = 1 - 1/T. */
    public static Probability ofReturnPeriod(double years) {
        return ofExceedance(1 / years);
    }

    /** From log F, at most 0. */
    public static Probability ofLog(double logBelow) {
        return new Probability(Math.exp(logBelow), -Math.expm1(logBelow));
    }

    /** F = Φ(z), the standard normal distribution function. The score may be infinite. */
    public static Probability ofNormalScore(double z) {
        return new Probability(Erfc.value(-z / SQRT_2) / 2, Erfc.value(z / SQRT_2) / 2);
    }

    /** From log(F / (1 - F)), which may be infinite. */
    public static Probability ofLogit(double logit) {
        return new Probability(1 / (1 + Math.exp(-logit)), 1 / (1 + Math.exp(logit)));
    }

    public Probability complement() {
        return new Probability(above, below);
    }

    /** The natural logarithm of F, precise also near F = 1; negative infinity at F = 0. */
    public double logBelow() {
        return below < 0.5 ? Math.log(below) : Math.log1p(-above);
    }

    /** The natural logarithm of 1 - F, precise also near F = 0; negative infinity at F = 1. */
    public double logAbove() {
        return above < 0.5 ? Math.log(above) : Math.log1p(-below);
    }

    /** The standard normal quantile Φ⁻¹(F), computed from the smaller tail; infinite at 0 and 1. */
    public double normalScore() {
        return below < 0.5 ? -SQRT_2 * InverseErfc.value(2 * below) : SQRT_2 * InverseErfc.value(2 * above);
    }
}
