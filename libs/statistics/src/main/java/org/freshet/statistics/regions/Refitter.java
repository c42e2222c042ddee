package org.freshet.statistics.regions;

import java.util.List;
import java.util.function.Supplier;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;

/** Fits one family to many simulated regions in turn. An instance serves one thread. */
public interface Refitter {
    /** Fits to a region's average t, t3 and so on, as many as the family needs and at least two; false if it fails. */
    boolean fit(double[] ratios);

    /** The last fit. */
    Distribution curve();

    /** The last fit's growth factor at the probability with this position. */
    double growth(int probability);

    /** The last fit's λ1 under a station's weights. */
    double firstMoment(int station);

    /** How many moments the refits of a family read. */
    static int momentsFor(Family family) {
        return Math.max(3, family.parameterCount());
    }

    /**
     * Makes refitters for regions whose t3 lies in the interval.
     *
     * @param near a fit to the real region, which gives the family and a place to start from
     */
    static Supplier<Refitter> of(
            Distribution near, Pool pool, List<Probability> probabilities, double leastT3, double mostT3) {
        return near.family().parameterCount() == 3
                ? TabulatedRefitter.of(new ShapeTable(near.family(), pool, leastT3, mostT3), pool, probabilities)
                : ExactRefitter.of(near, pool, probabilities);
    }
}
