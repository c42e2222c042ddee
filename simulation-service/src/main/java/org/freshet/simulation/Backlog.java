package org.freshet.simulation;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.apache.kafka.common.TopicPartition;

/**
 * The tasks that wait, each key with its latest only, in the order in which they first came. Nothing here must survive
 * the process: a task's record is acknowledged only once it is done or superseded.
 */
final class Backlog {
    /** For the work of all running tasks together. */
    static final long MAX_WORKING_BYTES = Runtime.getRuntime().maxMemory() / 2;

    /** A region whose data change faster than it is simulated must still get a curve, so it is restarted only for so long. */
    private static final Duration RESTARTING = Duration.ofMinutes(10);

    private final long maxBytes;
    private final LongSupplier nanos;
    private final Map<String, Entry> waiting = new LinkedHashMap<>();
    private final Map<String, Entry> running = new HashMap<>();
    private final Map<String, Long> restartingSince = new HashMap<>();
    private final Set<String> unwanted = new HashSet<>();
    private final Set<String> revoked = new HashSet<>();

    /** A task, where it was read, its size there, and how to acknowledge its record. */
    record Entry(Task task, TopicPartition partition, long offset, int bytes, Runnable acknowledge) {
        String key() {
            return task.key();
        }
    }

    Backlog(long maxBytes, LongSupplier nanos) {
        this.maxBytes = maxBytes;
        this.nanos = nanos;
    }

    /** Blocks while the backlog is full, which pauses the consumer. */
    synchronized void add(Entry entry) throws InterruptedException {
        String key = entry.key();
        Entry atWork = running.get(key);
        if (atWork != null
                && entry.task().rank() > atWork.task().rank()
                && !atWork.task().isSmall()
                && (entry.task().cancels(atWork.task()) || (entry.task() instanceof RegionTask && mayRestart(key)))) {
            unwanted.add(key);
        }
        while (!waiting.containsKey(key)
                && waiting.values().stream().mapToLong(Entry::bytes).sum() > maxBytes) {
            wait();
        }
        Entry other = waiting.get(key);
        if (other != null && other.task().rank() > entry.task().rank()) {
            entry.acknowledge().run();
            return;
        }
        waiting.put(key, entry);
        // One record, read twice around a rebalance, does not supersede itself.
        if (other != null
                && (other.offset() != entry.offset() || !other.partition().equals(entry.partition()))) {
            other.acknowledge().run();
        }
    }

    /** The first small or large task for which there is memory. Its key's next one waits for {@link #finish}, so none can overtake. */
    synchronized Optional<Entry> take(boolean small) {
        long inUse = running.values().stream()
                .filter(entry -> !entry.task().isSmall())
                .mapToLong(entry -> entry.task().bytes())
                .sum();
        Optional<Entry> first = waiting.values().stream()
                .filter(entry -> !running.containsKey(entry.key())
                        && entry.task().isSmall() == small
                        && (small || inUse + entry.task().bytes() <= MAX_WORKING_BYTES))
                .findFirst();
        first.ifPresent(entry -> running.put(entry.key(), waiting.remove(entry.key())));
        notifyAll();
        return first;
    }

    synchronized boolean isWanted(Entry entry) {
        return !unwanted.contains(entry.key());
    }

    /** Acknowledges a task that is done or superseded. One that was cut short otherwise is read again. */
    synchronized void finish(Entry entry, boolean done) {
        running.remove(entry.key());
        boolean superseded = unwanted.remove(entry.key());
        boolean passedOn = revoked.remove(entry.key());
        if (done || passedOn) {
            restartingSince.remove(entry.key());
        }
        if (done || (superseded && !passedOn)) {
            entry.acknowledge().run();
        }
    }

    /** Leaves the tasks of these partitions to their next owner, who alone would hear that one is no longer wanted. */
    synchronized void drop(Collection<TopicPartition> partitions) {
        waiting.values().removeIf(entry -> partitions.contains(entry.partition()));
        running.values().stream()
                .filter(entry ->
                        partitions.contains(entry.partition()) && !entry.task().isSmall())
                .map(Entry::key)
                .forEach(revoked::add);
        unwanted.addAll(revoked);
        notifyAll();
    }

    private boolean mayRestart(String key) {
        return nanos.getAsLong() - restartingSince.computeIfAbsent(key, first -> nanos.getAsLong())
                < RESTARTING.toNanos();
    }
}
