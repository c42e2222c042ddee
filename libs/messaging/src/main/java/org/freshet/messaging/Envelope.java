package org.freshet.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.freshet.analysis.json.Json;

/** An event on its way to a topic. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Envelope(Topic topic, String key, Map<String, String> headers, byte[] value) {
    /** What a service can hold in memory several times over. A result takes about 3.5 kB a station, and a region may have 5,000. */
    public static final int MAX_BYTES = 60 << 20;

    public Envelope {
        if (value.length > MAX_BYTES) {
            throw new IllegalArgumentException("the event of " + (value.length >> 20)
                    + " MiB is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    public static Envelope of(Topic topic, String key, Object event) {
        return new Envelope(topic, key, Map.of(), Json.write(event));
    }

    ProducerRecord<String, byte[]> toRecord(KafkaNames names) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(names.of(topic), key, value);
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
        return record;
    }
}
