package org.freshet.statistics.simulation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A station as the simulation sees it.
 *
 * @param id names its random stream, and must be unique in an {@link Experiment}
 * @param times when it has a value, each listed once; stations are correlated at the times they share
 */
public record Gauge(String id, List<Integer> times) {
    public Gauge {
        times = List.copyOf(times);
    }

    /**
     * A record known only by its length, with the times -n to -1. All such records end at the same time, and so overlap
     * as much as they can.
     */
    public static Gauge ofLength(String id, int n) {
        return new Gauge(id, IntStream.range(-n, 0).boxed().toList());
    }
}
