package org.freshet.local.recovery;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.freshet.analysis.json.Json;
import org.freshet.messaging.ClientSettings;
import org.freshet.messaging.KafkaNames;
import org.freshet.messaging.Subscription;
import org.freshet.messaging.Topic;

/** A broker that may have outlived the database, and so may hold events that are newer than a backup. */
public final class Topics {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Map<String, Object> settings;
    private final KafkaNames names;

    private interface Work<T> {
        T with(Admin admin) throws ExecutionException, InterruptedException;
    }

    public Topics(Map<String, Object> settings, KafkaNames names) {
        this.settings = settings;
        this.names = names;
    }

    /** Changes nothing, and throws if {@link #reset} could not succeed. */
    void requireResettable() {
        ask("nothing was changed", admin -> {
            for (Subscription subscription : Subscription.values()) {
                if (unless(
                                admin.describeConsumerGroups(List.of(names.of(subscription)))
                                        .all(),
                                GroupIdNotFoundException.class)
                        .stream()
                        .flatMap(found -> found.values().stream())
                        .anyMatch(group -> !group.members().isEmpty())) {
                    throw new RecoveryException("the " + subscription.service()
                            + " service is running; stop all five, wait ten seconds, and restore again");
                }
            }
            List<String> fixed = new ArrayList<>();
            for (TopicDescription topic : filledInnerTopics(admin)) {
                Set<AclOperation> allowed = topic.authorizedOperations();
                if ((allowed != null && !allowed.isEmpty() && !allowed.contains(AclOperation.DELETE))
                        || !mayCreate(admin, topic)) {
                    fixed.add(topic.name());
                }
            }
            if (!fixed.isEmpty()) {
                throw new RecoveryException(
                        "these topics hold events that may be newer than the backup, and this account may not delete and create them: "
                                + String.join(", ", fixed)
                                + "\nHave them deleted and created anew ('freshet topics' prints how), and restore again. Nothing was changed.");
            }
            return fixed;
        });
    }

    /** Has the input topics read again from their start, and replaces each inner topic with an empty one like it. */
    void reset(ReadRecords read) {
        ask("nothing was restored; it is safe to restore again", admin -> {
            for (Subscription reader : Subscription.values()) {
                for (TopicDescription topic : existing(admin, one -> one.isInput() && one == reader.topic())) {
                    Map<TopicPartition, OffsetAndMetadata> restart = new HashMap<>();
                    offsets(admin, topic, OffsetSpec.earliest())
                            .forEach((place, start) ->
                                    restart.put(place, new OffsetAndMetadata(read.restartAt(place, start))));
                    admin.alterConsumerGroupOffsets(names.of(reader), restart)
                            .all()
                            .get();
                }
            }
            List<NewTopic> empty = new ArrayList<>();
            for (TopicDescription topic : filledInnerTopics(admin)) {
                empty.add(like(admin, topic));
            }
            admin.deleteTopics(empty.stream().map(NewTopic::name).toList())
                    .all()
                    .get();
            for (NewTopic topic : empty) {
                // One that is still being deleted is made by the services.
                unless(admin.createTopics(List.of(topic)).all(), TopicExistsException.class);
            }
            return empty;
        });
    }

    /** Each region's highest revision on the public topic. */
    Map<String, Long> published() {
        return ask("nothing was changed", admin -> {
            Map<String, Long> highest = new HashMap<>();
            for (TopicDescription topic : existing(admin, Topic.GROWTH_CURVES::equals)) {
                Map<TopicPartition, Long> ends = offsets(admin, topic, OffsetSpec.latest());
                try (KafkaConsumer<String, String> consumer =
                        new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
                    consumer.assign(ends.keySet());
                    consumer.seekToBeginning(ends.keySet());
                    while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                        consumer.poll(Duration.ofMillis(200))
                                .forEach(record -> revisionIn(record)
                                        .ifPresent(revision -> highest.merge(record.key(), revision, Math::max)));
                    }
                }
            }
            return highest;
        });
    }

    /** Empty for a record that somebody else has put there. */
    private static Optional<Long> revisionIn(ConsumerRecord<String, String> record) {
        try {
            return record.key() == null || record.value() == null
                    ? Optional.empty()
                    : Optional.of(Json.mapper()
                                    .readTree(record.value())
                                    .path("revision")
                                    .asLong())
                            .filter(revision -> revision > 0);
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    private List<TopicDescription> filledInnerTopics(Admin admin) throws ExecutionException, InterruptedException {
        List<TopicDescription> filled = new ArrayList<>();
        for (TopicDescription topic : existing(admin, Topic::isInner)) {
            if (!offsets(admin, topic, OffsetSpec.earliest()).equals(offsets(admin, topic, OffsetSpec.latest()))) {
                filled.add(topic);
            }
        }
        return filled;
    }

    private List<TopicDescription> existing(Admin admin, Predicate<Topic> wanted)
            throws ExecutionException, InterruptedException {
        List<TopicDescription> found = new ArrayList<>();
        for (Future<TopicDescription> topic : admin.describeTopics(
                        Stream.of(Topic.values()).filter(wanted).map(names::of).toList(),
                        new DescribeTopicsOptions().includeAuthorizedOperations(true))
                .topicNameValues()
                .values()) {
            unless(topic, UnknownTopicOrPartitionException.class).ifPresent(found::add);
        }
        return found;
    }

    /** The broker checks the right before it notices that the topic exists. */
    private static boolean mayCreate(Admin admin, TopicDescription topic)
            throws ExecutionException, InterruptedException {
        try {
            unless(
                    admin.createTopics(List.of(like(admin, topic)), new CreateTopicsOptions().validateOnly(true))
                            .all(),
                    TopicExistsException.class);
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                return false;
            }
            throw e;
        }
    }

    private static NewTopic like(Admin admin, TopicDescription topic) throws ExecutionException, InterruptedException {
        Map<String, String> own = admin
                .describeConfigs(List.of(new ConfigResource(ConfigResource.Type.TOPIC, topic.name())))
                .all()
                .get()
                .values()
                .stream()
                .flatMap(config -> config.entries().stream())
                .filter(entry ->
                        entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG && entry.value() != null)
                .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value));
        return new NewTopic(topic.name(), topic.partitions().size(), (short)
                        topic.partitions().get(0).replicas().size())
                .configs(own);
    }

    private static Map<TopicPartition, Long> offsets(Admin admin, TopicDescription topic, OffsetSpec which)
            throws ExecutionException, InterruptedException {
        return admin
                .listOffsets(topic.partitions().stream()
                        .collect(Collectors.toMap(
                                part -> new TopicPartition(topic.name(), part.partition()), part -> which)))
                .all()
                .get()
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }

    private static <T> Optional<T> unless(Future<T> request, Class<? extends ApiException> expected)
            throws ExecutionException, InterruptedException {
        try {
            return Optional.ofNullable(request.get());
        } catch (ExecutionException e) {
            if (expected.isInstance(e.getCause())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private <T> T ask(String outcome, Work<T> work) {
        try (Admin admin = ClientSettings.admin(settings, PATIENCE)) {
            return work.with(admin);
        } catch (ExecutionException | KafkaException e) {
            throw new RecoveryException("Kafka did not do as asked, and " + outcome + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RecoveryException("interrupted");
        }
    }
}
