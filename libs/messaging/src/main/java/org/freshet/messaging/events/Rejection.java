package org.freshet.messaging.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.freshet.analysis.json.Json;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/**
 * A record that can never succeed.
 *
 * @param field the field at fault, where one is
 * @param size of the record's value in bytes; null, like the text and the bytes, for a record without one
 * @param text the start of the value, for people
 * @param base64 the value's bytes, up to 1 MiB of them
 */
public record Rejection(
        String topic,
        int partition,
        long offset,
        @Nullable String key,
        @Nullable String field,
        String reason,
        @Nullable Integer size,
        @Nullable String text,
        @Nullable String base64,
        String rejectedAt) {
    private static final int MAX_TEXT = 2000;
    private static final int MAX_BYTES = 1 << 20;

    public static Rejection of(ConsumerRecord<String, byte[]> record, @Nullable String field, String reason) {
        byte[] value = record.value();
        byte[] kept = value == null ? null : Arrays.copyOf(value, Math.min(value.length, MAX_BYTES));
        return new Rejection(
                record.topic(),
                record.partition(),
                record.offset(),
                record.key() == null ? null : shortened(record.key()),
                field,
                shortened(reason),
                value == null ? null : value.length,
                kept == null ? null : shortened(new String(kept, UTF_8)),
                kept == null ? null : Base64.getEncoder().encodeToString(kept),
                Instant.now().toString());
    }

    /** Keyed by the record's place, so that a reader can tell a repeat. */
    public Envelope envelope() {
        return Envelope.of(Topic.REJECTED, topic + "/" + partition + "/" + offset, this);
    }

    /** The same rejection with half of the bytes that it quotes, for a topic that refuses its size. Empty if it quotes none. */
    public static Optional<Envelope> halved(Envelope envelope) {
        try {
            ObjectNode json = Json.read(envelope.value(), ObjectNode.class);
            String quoted = json.path("base64").asText("");
            return quoted.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Envelope.of(
                            Topic.REJECTED,
                            envelope.key(),
                            json.put("base64", quoted.substring(0, quoted.length() / 8 * 4))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String shortened(String text) {
        // The round trip replaces half a surrogate pair, which strict JSON readers refuse.
        return new String(text.substring(0, Math.min(text.length(), MAX_TEXT)).getBytes(UTF_8), UTF_8);
    }
}
