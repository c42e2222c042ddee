package org.freshet.statistics.simulation;

import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.regions.Dispersion;

/** Estimates the standard deviation of the stations' true t, for the accuracy simulation. */
public final class SpreadEstimate {
    /** The pilot estimates one mean square, to about 1.5% with this many regions of ten stations. */
    private static final int PILOT_REPETITIONS = 1024;

    private SpreadEstimate() {}

    /**
     * The spread, from what is left of V1² beyond its mean m in homogeneous regions with the experiment's correlation.
     * A pilot of at most 1,024 repetitions, on streams of its own, gives m.
     *
     * <p>With N stations and the excess e = V1² - m, the spread is √(e + min(e, 2(e + 2m)/(N - 1))). The second term is
     * this library's own allowance for the error of e, based on the approximate degrees of freedom of Satterthwaite
     * (1946).
     *
     * @param stations the sample ratios of each station, in the order of the pool
     * @param parent the distribution of the homogeneous regions
     * @return the spread; 0 for a single station, or where e is not positive
     */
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
        double chance = HomogeneousRegions.simulate(pilot, parent).v1().meanSquare();
        double excess = observed * observed - chance;
        return excess > 0 ? Math.sqrt(withAllowance(excess, chance, stations.size())) : 0;
    }

    /**
     * The excess is itself uncertain, and bounds that take it as known are too narrow. By Satterthwaite it has
     * ν = (N-1)·excess/(excess + 2·chance) degrees of freedom, and Student's t widens a 90% interval as if the variance
     * were about 1 + 2/ν times as large. The factor stops at 2, so that no excess still means no spread.
     */
    private static double withAllowance(double excess, double chance, int stations) {
        return excess + Math.min(excess, 2 * (excess + 2 * chance) / (stations - 1));
    }
}
