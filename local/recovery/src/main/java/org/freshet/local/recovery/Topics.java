package org.freshet.local.recovery;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.GroupNotEmptyException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.freshet.analysis.json.Json;
import org.freshet.messaging.ClientSettings;
import org.freshet.messaging.Subscription;
import org.freshet.messaging.Topic;

/** A broker that may have outlived the database, and so may hold events that are newer than a backup. */
public final class Topics {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Map<String, Object> settings;

    public Topics(Map<String, Object> settings) {
        this.settings = settings;
    }

    /**
     * Removes the inner topics and every group's position, so that the input topics are read again from their start.
     * Answers each region's highest revision on the public topic.
     */
    Map<String, Long> reset() {
        try (Admin admin = ClientSettings.admin(settings, PATIENCE)) {
            Set<String> existing = admin.listTopics().names().get();
            for (Subscription subscription : Subscription.values()) {
                deleteGroup(admin, subscription);
            }
            admin.deleteTopics(Stream.of(Topic.values())
                            .filter(Topic::isInner)
                            .map(Topic::label)
                            .filter(existing::contains)
                            .toList())
                    .all()
                    .get();
            return existing.contains(Topic.GROWTH_CURVES.label()) ? published() : Map.of();
        } catch (ExecutionException | IOException e) {
            throw new RecoveryException("Kafka did not do as asked, and nothing was restored: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RecoveryException("interrupted");
        }
    }

    private static void deleteGroup(Admin admin, Subscription subscription)
            throws ExecutionException, InterruptedException {
        try {
            admin.deleteConsumerGroups(List.of(subscription.group())).all().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof GroupNotEmptyException) {
                throw new RecoveryException("the " + subscription.service()
                        + " service is running; stop all five, wait ten seconds, and restore again");
            }
            if (!(e.getCause() instanceof GroupIdNotFoundException)) {
                throw e;
            }
        }
    }

    private Map<String, Long> published() throws IOException {
        Map<String, Long> highest = new HashMap<>();
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            Map<TopicPartition, Long> ends =
                    consumer.endOffsets(consumer.partitionsFor(Topic.GROWTH_CURVES.label()).stream()
                            .map(part -> new TopicPartition(part.topic(), part.partition()))
                            .toList());
            consumer.assign(ends.keySet());
            consumer.seekToBeginning(ends.keySet());
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(200))) {
                    highest.merge(
                            record.key(),
                            Json.mapper()
                                    .readTree(record.value())
                                    .path("revision")
                                    .asLong(),
                            Math::max);
                }
            }
        }
        return highest;
    }
}
