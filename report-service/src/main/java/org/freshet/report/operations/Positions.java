package org.freshet.report.operations;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.freshet.messaging.Subscription;
import org.freshet.messaging.Topic;

/**
 * Where every consumer group stands at one moment. A process that has stopped or hangs leaves its groups after the
 * session timeout, so the broker knows how many of each service are at work.
 *
 * @param rejected how many records have ever been rejected
 */
record Positions(long nanos, Map<Subscription, Position> groups, long rejected) {
    record Position(int members, long consumed, long lag) {}

    static Positions read(Admin admin) throws ExecutionException, InterruptedException {
        Map<Subscription, Map<TopicPartition, OffsetAndMetadata>> committed = new EnumMap<>(Subscription.class);
        var descriptions = admin.describeConsumerGroups(Stream.of(Subscription.values())
                        .map(Subscription::group)
                        .toList())
                .describedGroups();
        for (Subscription each : Subscription.values()) {
            committed.put(
                    each,
                    admin.listConsumerGroupOffsets(each.group())
                            .partitionsToOffsetAndMetadata()
                            .get());
        }
        Map<TopicPartition, Long> ends = ends(admin);
        Map<Subscription, Position> groups = new EnumMap<>(Subscription.class);
        for (Subscription each : Subscription.values()) {
            long consumed = Objects.requireNonNull(committed.get(each)).values().stream()
                    .filter(Objects::nonNull)
                    .mapToLong(OffsetAndMetadata::offset)
                    .sum();
            groups.put(
                    each,
                    new Position(
                            members(Objects.requireNonNull(descriptions.get(each.group()))),
                            consumed,
                            Math.max(0, total(ends, each.topic()) - consumed)));
        }
        return new Positions(System.nanoTime(), groups, total(ends, Topic.REJECTED));
    }

    Position of(Subscription subscription) {
        return Objects.requireNonNull(groups.get(subscription));
    }

    private static int members(Future<ConsumerGroupDescription> group) throws ExecutionException, InterruptedException {
        try {
            return group.get().members().size();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof GroupIdNotFoundException) {
                return 0;
            }
            throw e;
        }
    }

    private static Map<TopicPartition, Long> ends(Admin admin) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        admin.describeTopics(Stream.of(Topic.values()).map(Topic::label).toList())
                .allTopicNames()
                .get()
                .forEach((topic, found) -> found.partitions()
                        .forEach(part -> wanted.put(new TopicPartition(topic, part.partition()), OffsetSpec.latest())));
        return admin.listOffsets(wanted).all().get().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, end -> end.getValue().offset()));
    }

    private static long total(Map<TopicPartition, Long> ends, Topic topic) {
        return ends.entrySet().stream()
                .filter(end -> end.getKey().topic().equals(topic.label()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
