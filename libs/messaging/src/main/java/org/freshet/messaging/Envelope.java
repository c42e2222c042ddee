package org.freshet.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.freshet.analysis.json.Json;

/** An event as Kafka will hold it. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Envelope(String topic, String key, Map<String, String> headers, byte[] value) {
    /** Refuses here what the broker would refuse for ever, with everything behind it left waiting. */
    public Envelope {
        if (value.length > Topic.MAX_EVENT_BYTES) {
            throw new IllegalArgumentException("the event of " + (value.length >> 20)
                    + " MiB is larger than the limit of " + (Topic.MAX_EVENT_BYTES >> 20) + " MiB");
        }
    }

    public static Envelope of(Topic topic, String key, Object event) {
        return new Envelope(topic.label(), key, Map.of(), Json.write(event));
    }

    ProducerRecord<String, byte[]> toRecord() {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(topic, key, value);
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
        return record;
    }
}
