package org.freshet.system.faults;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends in transactions, and tries each until it knows its outcome. It is used by one thread. */
final class TransactionalSender implements AutoCloseable {
    private final String bootstrapServers;
    private volatile KafkaProducer<String, String> producer;

    TransactionalSender(String bootstrapServers) {
        this.bootstrapServers = bootstrapServers;
    }

    /** After a failure the records are sent again by a new producer, so they may be committed twice. */
    void send(List<ProducerRecord<String, String>> records, boolean commit) throws InterruptedException {
        while (true) {
            try {
                if (producer == null) {
                    producer = new KafkaProducer<>(
                            Map.of("bootstrap.servers", bootstrapServers, "transactional.id", "telemetry"),
                            new StringSerializer(),
                            new StringSerializer());
                    producer.initTransactions();
                }
                producer.beginTransaction();
                for (Future<RecordMetadata> sent :
                        records.stream().map(producer::send).toList()) {
                    sent.get();
                }
                if (commit) {
                    producer.commitTransaction();
                } else {
                    producer.abortTransaction();
                }
                return;
            } catch (KafkaException | ExecutionException e) {
                close();
                Thread.sleep(200);
            }
        }
    }

    @Override
    public void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }
}
