package org.freshet.statistics.regions;

import java.util.List;
import java.util.function.Supplier;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;

/** Fits one family to many simulated regions in turn. An instance serves one thread. */
public interface Refitter {
    /** Fits to a region's average t, t3 and so on, one ratio for each parameter past the first; false if it fails. */
    boolean fit(double[] ratios);

    /** The last fit's growth factor at the probability with this position. */
    double growth(int probability);

    /** The last fit's λ1 under a station's weights. */
    double firstMoment(int station);

    /** Makes refitters for regions whose t3 lies in the interval. */
    static Supplier<Refitter> of(
            Family family, Pool pool, List<Probability> probabilities, double leastT3, double mostT3) {
        return TabulatedRefitter.of(new ShapeTable(family, pool, leastT3, mostT3), pool, probabilities);
    }
}
