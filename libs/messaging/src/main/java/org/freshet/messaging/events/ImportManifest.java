package org.freshet.messaging.events;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;

/**
 * The series of an import, which must reach a region together.
 *
 * @param revisions by series key, after the import, whether it changed the series or not
 */
public record ImportManifest(UUID id, Map<String, Long> revisions) {
    /** Keeps a manifest below the size of an event even with the longest names. */
    public static final int MAX_SERIES = 50_000;

    public ImportManifest {
        Objects.requireNonNull(id, "id");
        revisions = Map.copyOf(revisions);
    }

    /** All manifests share a key, so the outbox sends them strictly in order. */
    public Envelope envelope() {
        return Envelope.of(Topic.IMPORTS, "manifest", this);
    }
}
