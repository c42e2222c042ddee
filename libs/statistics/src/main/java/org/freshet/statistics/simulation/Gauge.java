package org.freshet.statistics.simulation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A station as the simulation sees it.
 *
 * @param id names its random stream
 * @param times when it has a value; stations are correlated at the times they share
 */
public record Gauge(String id, List<Integer> times) {
    public Gauge {
        times = List.copyOf(times);
    }

    /** A record known only by its length. All such records end at the same time. */
    public static Gauge ofLength(String id, int n) {
        return new Gauge(id, IntStream.range(-n, 0).boxed().toList());
    }
}
