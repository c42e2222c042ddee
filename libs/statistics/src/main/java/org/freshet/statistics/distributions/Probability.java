package org.freshet.statistics.distributions;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** A non-exceedance probability F together with 1 - F, so that both tails keep their precision. */
public record Probability(double below, double above) {
    private static final double SQRT_2 = Math.sqrt(2);

    public Probability {
        if (!(below >= 0 && above >= 0 && Math.abs(below + above - 1) < 1e-9)) {
            throw new IllegalArgumentException("not a probability and its complement: " + below + ", " + above);
        }
    }

    public static Probability of(double nonExceedance) {
        return new Probability(nonExceedance, 1 - nonExceedance);
    }

    public static Probability ofExceedance(double exceedance) {
        return new Probability(1 - exceedance, exceedance);
    }

    public static Probability ofReturnPeriod(double years) {
        return ofExceedance(1 / years);
    }

    /** From log F. */
    public static Probability ofLog(double logBelow) {
        return new Probability(Math.exp(logBelow), -Math.expm1(logBelow));
    }

    public static Probability ofNormalScore(double z) {
        return new Probability(Erfc.value(-z / SQRT_2) / 2, Erfc.value(z / SQRT_2) / 2);
    }

    /** From log(F / (1 - F)). */
    public static Probability ofLogit(double logit) {
        return new Probability(1 / (1 + Math.exp(-logit)), 1 / (1 + Math.exp(logit)));
    }

    public Probability complement() {
        return new Probability(above, below);
    }

    public double logBelow() {
        return below < 0.5 ? Math.log(below) : Math.log1p(-above);
    }

    public double logAbove() {
        return above < 0.5 ? Math.log(above) : Math.log1p(-below);
    }

    public double normalScore() {
        return below < 0.5 ? -SQRT_2 * InverseErfc.value(2 * below) : SQRT_2 * InverseErfc.value(2 * above);
    }
}
