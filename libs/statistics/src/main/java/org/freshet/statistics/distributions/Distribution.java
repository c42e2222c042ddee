package org.freshet.statistics.distributions;

import java.util.List;

/** A member of a {@link Family}. Make one with {@link Family#of}. */
public sealed interface Distribution permits Generalised, PearsonThree, Wakeby {
    Family family();

    /** In Hosking's order. */
    List<Double> parameters();

    /** At probability 0 and 1, the ends of the support, which may be infinite. */
    double quantile(Probability probability);

    default double quantile(double nonExceedance) {
        return quantile(Probability.of(nonExceedance));
    }

    /** The distribution function. */
    Probability probability(double value);

    /** The distribution of shift + factor·x, for a positive factor. */
    Distribution rescaled(double shift, double factor);
}
