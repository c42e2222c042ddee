package org.freshet.statistics.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.regions.Pool;

/**
 * The regions to simulate: like the real one in their stations, years and weights, as in Hosking and Wallis (1997,
 * table 6.1). Times are independent of each other, and the stations at one time are joined by a Gaussian copula.
 *
 * @param gauges in the order of the pool
 * @param correlation between the normal scores of any two stations in a year, from 0 to below 1
 * @param repetitions the number of regions, at least 2
 * @param streams the source of all random numbers: the same streams give the same regions
 */
public record Experiment(List<Gauge> gauges, Pool pool, double correlation, int repetitions, Streams streams) {

    /**
     * Checks that the parts agree.
     *
     * @throws IllegalArgumentException if the gauges' record lengths are not those of the pool, two gauges share an id,
     *     or the correlation or the number of repetitions is out of range
     */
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

    /** Experiments that differ only in their pools have the same samples. This gives groups of them, of at most a size. */
    static List<List<Experiment>> sharingSamples(Collection<Experiment> experiments, ToIntFunction<Experiment> size) {
        Map<List<Object>, List<Experiment>> open = new HashMap<>();
        List<List<Experiment>> groups = new ArrayList<>();
        for (Experiment one : experiments) {
            List<Object> samples = List.of(one.gauges, one.correlation, one.repetitions, one.streams);
            List<Experiment> group = open.get(samples);
            if (group == null || group.size() >= size.applyAsInt(one)) {
                group = new ArrayList<>();
                open.put(samples, group);
                groups.add(group);
            }
            group.add(one);
        }
        return groups;
    }

    RegionSampler sampler(Blocks.Block block) {
        return new RegionSampler(gauges, correlation, streams.of(block.number()));
    }
}
