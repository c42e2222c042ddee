package org.freshet.statistics.moments;

/**
 * A set of weights on the sorted sample, with the matching weight function on the quantile function. Equal weightings
 * have equal population moments, so a region integrates each distinct one once.
 */
sealed interface Weighting permits TrimmedWeighting, PartialWeighting, WangWeighting {
    /** The weights of l1 to l4, and of l5 for L-moments, as [order][rank]. */
    double[][] onSample(int n);

    /** The weights of λ1 to λ4, as [order][node], with the rule's own weights multiplied in. */
    double[][] onQuantiles(Quadrature rule);

    /** A rule that is fine enough for the weight function. */
    Quadrature.Grid grid();
}
