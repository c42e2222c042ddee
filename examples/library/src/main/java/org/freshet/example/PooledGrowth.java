package org.freshet.example;

import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.RegionalFit;

/** Pools stations' annual maxima, and fits a growth curve. */
public final class PooledGrowth {
    private PooledGrowth() {}

    /** The GEV growth curve by L-moments. Its mean is 1. */
    public static Distribution of(List<double[]> stations) {
        List<Weights> weights = new ArrayList<>();
        List<Ratios> ratios = new ArrayList<>();
        for (double[] maxima : stations) {
            Weights own = Method.L.weights(maxima.length, 0);
            weights.add(own);
            ratios.add(own.of(maxima).ratios());
        }
        Pool pool = Pool.of(weights);
        return RegionalFit.of(Family.GEV, pool, pool.average(ratios)).orElseThrow();
    }

    public static void main(String[] arguments) {
        double[] synthetic = {31, 35, 38, 42, 45, 51, 58, 67, 84, 130};
        System.out.println(
                "100-year growth factor: " + of(List.of(synthetic)).quantile(Probability.ofReturnPeriod(100)));
    }
}
