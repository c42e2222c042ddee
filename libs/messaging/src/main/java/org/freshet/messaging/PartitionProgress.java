package org.freshet.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.freshet.messaging.CommitNote.Gap;

/**
 * How far one partition is done, when its records may finish in any order.
 *
 * <p>A consumer also moves over offsets that hold no record for it: a transaction's marker, an aborted or compacted
 * record, or records that the broker has dropped. These count as done, but only once the start of the log has shown
 * which of them were dropped.
 */
final class PartitionProgress {
    private final NavigableMap<Long, Boolean> open = new TreeMap<>();
    private final List<Gap> unchecked = new ArrayList<>();
    private final List<Gap> dropped = new ArrayList<>();
    private long start = -1;
    private long position = -1;
    private long done = -1;
    private boolean resumed;

    /** A poll has returned records from the first offset on. Those of the other offsets will each be finished. */
    synchronized void polled(long first, List<Long> awaited) {
        movedTo(first);
        awaited.forEach(offset -> open.putIfAbsent(offset, false));
        position = awaited.get(awaited.size() - 1) + 1;
    }

    /** The consumer is here, with no record since the last that was polled. */
    synchronized void movedTo(long offset) {
        if (position < 0) {
            start = offset;
            done = offset;
        } else if (offset > position) {
            unchecked.add(new Gap(position, offset));
            open.putIfAbsent(offset - 1, true);
            advance();
        }
        position = offset;
    }

    synchronized void finished(long offset) {
        open.replace(offset, true);
        advance();
    }

    synchronized boolean needsEarlierCommit() {
        return start >= 0 && !resumed;
    }

    /** Takes the commit of the partition's last owner, with 0 where there is none. */
    synchronized void resumeFrom(long committed, List<Gap> droppedEarlier) {
        resumed = true;
        dropped.addAll(droppedEarlier);
        if (committed < start) {
            unchecked.add(0, new Gap(committed, start));
        }
    }

    synchronized boolean needsStartOfLog() {
        return !unchecked.isEmpty();
    }

    /** Answers the ranges that turn out to have been dropped. */
    synchronized List<Gap> logStartsAt(long earliest) {
        List<Gap> lost = unchecked.stream()
                .filter(gap -> gap.from() < earliest)
                .map(gap -> new Gap(gap.from(), Math.min(gap.to(), earliest)))
                .toList();
        dropped.addAll(lost);
        unchecked.clear();
        return lost;
    }

    /** The offset before which all is done. */
    synchronized OptionalLong toCommit() {
        return resumed && unchecked.isEmpty() ? OptionalLong.of(done) : OptionalLong.empty();
    }

    synchronized List<Gap> dropped() {
        return List.copyOf(dropped);
    }

    private void advance() {
        while (!open.isEmpty() && open.firstEntry().getValue()) {
            done = open.pollFirstEntry().getKey() + 1;
        }
    }
}
