package org.freshet.messaging;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.freshet.web.background.OutageException;

/** The process's one Kafka producer. */
@Singleton
public final class Publisher {

    private final KafkaProducer<String, byte[]> producer;

    Publisher(Broker broker) {
        Map<String, Object> config = new HashMap<>(Map.of(
                "acks",
                "all",
                "enable.idempotence",
                true,
                "linger.ms",
                0,
                "batch.size",
                128 << 10,
                "compression.type",
                "lz4",
                "max.request.size",
                Topic.MAX_REQUEST_BYTES,
                "buffer.memory",
                2L * Topic.MAX_REQUEST_BYTES,
                // Short, so that a record is not still under way when another instance has taken over.
                "max.block.ms",
                10_000,
                "request.timeout.ms",
                10_000,
                "delivery.timeout.ms",
                15_000));
        config.putAll(broker.config());
        producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    /** Returns once the broker has acknowledged them all. After an exception, any of them may have been written. */
    public void send(List<Envelope> envelopes) {
        List<Future<RecordMetadata>> acknowledgements = new ArrayList<>();
        for (Envelope envelope : envelopes) {
            Future<RecordMetadata> acknowledgement = producer.send(envelope.toRecord());
            if (acknowledgement.isDone()) {
                // Without a broker, each further record would block for as long as this one did.
                answer(acknowledgement);
            }
            acknowledgements.add(acknowledgement);
        }
        acknowledgements.forEach(Publisher::answer);
    }

    static <T> T answer(Future<T> request) {
        try {
            return request.get();
        } catch (ExecutionException e) {
            throw new OutageException(
                    "the broker did not take the request", Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutageException("the service is stopping", e);
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
