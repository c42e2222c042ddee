package org.freshet.simulation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.freshet.messaging.events.FitEvent;

/**
 * The regions that wait for a simulation, each with its latest revision only, in the order in which they first came.
 * Nothing here must survive the process: a job's record is acknowledged only once it is done or superseded.
 */
final class Backlog {
    private final long maxBytes;
    private final Map<String, Job> waiting = new LinkedHashMap<>();

    private final Set<String> running = new HashSet<>();

    /** A fit, where it was read, and how to acknowledge its record. */
    record Job(FitEvent event, int partition, long offset, int bytes, Runnable acknowledge) {}

    Backlog(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Blocks while the backlog is full, which pauses the consumer. */
    synchronized void add(Job job) throws InterruptedException {
        String region = job.event().region();
        while (!waiting.containsKey(region)
                && waiting.values().stream().mapToLong(Job::bytes).sum() > maxBytes) {
            wait();
        }
        Job other = waiting.get(region);
        if (other == null) {
            waiting.put(region, job);
        } else if (other.event().revision() > job.event().revision()) {
            job.acknowledge().run();
        } else {
            waiting.put(region, job);
            // One record, read twice around a rebalance, does not supersede itself.
            if (other.offset() != job.offset() || other.partition() != job.partition()) {
                other.acknowledge().run();
            }
        }
    }

    /** The first job that suits the taker. Its region's next revision waits for {@link #finish}, so none can overtake. */
    synchronized Optional<Job> take(Predicate<FitEvent> suits) {
        Optional<Job> first = waiting.values().stream()
                .filter(job -> !running.contains(job.event().region()) && suits.test(job.event()))
                .findFirst();
        first.ifPresent(job -> {
            waiting.remove(job.event().region());
            running.add(job.event().region());
        });
        notifyAll();
        return first;
    }

    synchronized void finish(Job job) {
        running.remove(job.event().region());
    }

    /** Leaves the jobs of these partitions to their next owner. */
    synchronized void drop(Set<Integer> partitions) {
        waiting.values().removeIf(job -> partitions.contains(job.partition()));
        notifyAll();
    }
}
