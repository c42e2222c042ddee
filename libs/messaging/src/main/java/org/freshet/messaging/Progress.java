package org.freshet.messaging;

import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;

/** How far one partition is done, when its records may finish in any order. */
final class Progress {
    private final NavigableMap<Long, Boolean> open = new TreeMap<>();
    private long next = -1;
    private long committed = -1;

    /** Of a batch, only the last offset is received and finished. */
    void received(long offset) {
        open.putIfAbsent(offset, false);
    }

    void finished(long offset) {
        open.replace(offset, true);
        while (!open.isEmpty() && open.firstEntry().getValue()) {
            next = open.pollFirstEntry().getKey() + 1;
        }
    }

    /** The offset before which all is done, until the broker has confirmed it. */
    OptionalLong toCommit() {
        return next == committed ? OptionalLong.empty() : OptionalLong.of(next);
    }

    void confirmed(long offset) {
        committed = offset;
    }
}
