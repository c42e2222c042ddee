package org.freshet.messaging;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;

/** Every topic, with the settings that it is created with. Replication is the broker's default. */
public enum Topic {
    /** Kept long enough to outlast any stop of the ingest service. The database is the archive. */
    OBSERVATIONS("freshet.observations", 6, keptFor(Duration.ofDays(90).toMillis())),
    READINGS("freshet.readings", 6, keptFor(Duration.ofDays(90).toMillis())),
    REJECTED("freshet.rejected", 1, keptFor(Duration.ofDays(90).toMillis())),
    /** One partition, and never compacted: the barrier needs every manifest, in order. */
    IMPORTS("freshet.imports", 1, keptFor(Duration.ofDays(90).toMillis())),
    SERIES("freshet.series", 6, compactedAfter(Duration.ofHours(1))),
    MOMENTS("freshet.moments", 6, compactedAfter(Duration.ofHours(1))),
    /** The partitions cap the number of simulation processes. */
    FITS("freshet.fits", 12, compactedAfter(Duration.ofHours(1))),
    /** A report service that is back within the week misses no revision. */
    ASSESSMENTS("freshet.assessments", 6, compactedAfter(Duration.ofDays(7))),
    GROWTH_CURVES("freshet.growth-curves", 6, compactedAfter(Duration.ofDays(7))),
    ALERTS("freshet.alerts", 1, compactedAfter(Duration.ofDays(90)));

    /** Before compression. A result takes about 3.5 kB a station, and a region may have 5,000. */
    public static final int MAX_EVENT_BYTES = 60 << 20;

    /** An event with room for its key, its headers and the framing. */
    static final int MAX_REQUEST_BYTES = 64 << 20;

    private final String label;
    private final int partitions;

    @SuppressWarnings("ImmutableEnumChecker") // made by Map.of
    private final Map<String, String> cleanup;

    Topic(String label, int partitions, Map<String, String> cleanup) {
        this.label = label;
        this.partitions = partitions;
        this.cleanup = cleanup;
    }

    public String label() {
        return label;
    }

    /** Whether only the services use it, so that it can be made again from their databases. */
    public boolean isInner() {
        return List.of(IMPORTS, SERIES, MOMENTS, FITS, ASSESSMENTS).contains(this);
    }

    NewTopic declaration() {
        Map<String, String> settings = new HashMap<>(cleanup);
        if (this != OBSERVATIONS && this != READINGS) {
            settings.put("max.message.bytes", Integer.toString(MAX_REQUEST_BYTES));
        }
        return new NewTopic(label, Optional.of(partitions), Optional.empty()).configs(settings);
    }

    private static Map<String, String> keptFor(long millis) {
        return Map.of("cleanup.policy", "delete", "retention.ms", Long.toString(millis), "retention.bytes", "-1");
    }

    private static Map<String, String> compactedAfter(Duration lag) {
        // The segment being written is never compacted, so it is closed daily.
        return Map.of(
                "cleanup.policy", "compact",
                "min.compaction.lag.ms", Long.toString(lag.toMillis()),
                "segment.ms", Long.toString(Duration.ofDays(1).toMillis()));
    }
}
