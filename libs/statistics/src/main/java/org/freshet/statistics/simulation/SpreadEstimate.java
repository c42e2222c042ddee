package org.freshet.statistics.simulation;

import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.regions.Dispersion;

/** Estimates the standard deviation of the stations' true t. */
public final class SpreadEstimate {
    /** The pilot estimates one mean square, to about 1% with this many regions of ten stations. */
    private static final int PILOT_REPETITIONS = 2048;

    private SpreadEstimate() {}

    /** The root of what is left of V1² beyond its mean in homogeneous regions with the experiment's correlation. */
    public static double of(Experiment experiment, List<Ratios> stations, Distribution parent) {
        if (stations.size() == 1) {
            return 0;
        }
        Experiment pilot = new Experiment(
                experiment.gauges(),
                experiment.pool(),
                experiment.correlation(),
                Math.min(PILOT_REPETITIONS, experiment.repetitions()),
                experiment.streams().of("pilot"));
        double observed = Dispersion.of(experiment.pool(), stations).v1();
        double excess = observed * observed
                - HomogeneousRegions.simulate(pilot, parent).v1().meanSquare();
        return excess > 0 ? Math.sqrt(excess) : 0;
    }
}
