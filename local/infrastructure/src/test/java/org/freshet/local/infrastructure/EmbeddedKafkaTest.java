package org.freshet.local.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedKafkaTest {
    @Test
    void keepsItsRecordsAcrossARestartOnAnotherPort(@TempDir Path temp) throws Exception {
        Path dir = temp.resolve("a folder with spaces");
        try (EmbeddedKafka kafka = EmbeddedKafka.start(dir, 0);
                Admin admin = Admin.create(clientOf(kafka))) {
            admin.createTopics(List.of(new NewTopic("kept", 1, (short) 1)))
                    .all()
                    .get();
            assertThat(offsetOfNewRecord(kafka)).isEqualTo(0);
        }
        try (EmbeddedKafka kafka = EmbeddedKafka.start(dir, 0)) {
            assertThat(offsetOfNewRecord(kafka)).isEqualTo(1);
        }
    }

    private static long offsetOfNewRecord(EmbeddedKafka kafka) throws Exception {
        try (var producer = new KafkaProducer<>(clientOf(kafka), new StringSerializer(), new StringSerializer())) {
            return producer.send(new ProducerRecord<>("kept", "value")).get().offset();
        }
    }

    private static Map<String, Object> clientOf(EmbeddedKafka kafka) {
        return Map.of("bootstrap.servers", kafka.bootstrapServers());
    }
}
