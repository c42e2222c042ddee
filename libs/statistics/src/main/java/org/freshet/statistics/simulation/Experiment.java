package org.freshet.statistics.simulation;

import java.util.List;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.regions.Pool;

/**
 * The regions to simulate: like the real one in their stations, years and weights.
 *
 * @param gauges in the order of the pool
 * @param correlation between the normal scores of any two stations in a year
 */
public record Experiment(List<Gauge> gauges, Pool pool, double correlation, int repetitions, Streams streams) {

    public Experiment {
        gauges = List.copyOf(gauges);
        List<Integer> lengths =
                pool.weights().stream().map(Weights::recordLength).toList();
        if (!gauges.stream().map(g -> g.times().size()).toList().equals(lengths)) {
            throw new IllegalArgumentException("the gauges' record lengths are not those of the pool");
        }
        if (gauges.stream().map(Gauge::id).distinct().count() != gauges.size()) {
            throw new IllegalArgumentException("two gauges share an id, and so would share their random numbers");
        }
        if (!(correlation >= 0 && correlation < 1) || repetitions < 2) {
            throw new IllegalArgumentException("needs a correlation from 0 to below 1, and at least two repetitions");
        }
    }

    RegionSampler sampler(Blocks.Block block) {
        return new RegionSampler(gauges, correlation, streams.of(block.number()));
    }
}
