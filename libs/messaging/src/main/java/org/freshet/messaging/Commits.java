package org.freshet.messaging;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Commits what is done, again and again until the broker confirms it. SmallRye's own strategies try once: on a topic
 * that is quiet for months, a commit that met an outage would show as lag, and keep curves marked stale, for as long.
 */
final class Commits implements KafkaCommitHandler {
    private static final Logger LOG = Logger.getLogger(Commits.class);
    private static final long PERIOD_MILLIS = 100;

    private record Owned(int sinceGeneration, Progress progress) {}

    private final Map<TopicPartition, Owned> owned = new HashMap<>();
    private final KafkaConsumer<?, ?> consumer;
    private final Vertx vertx;
    private final long timer;
    private boolean underWay;

    /** SmallRye finds it by the name in {@code commit-strategy}. */
    @Singleton
    @Identifier("until-confirmed")
    static final class Strategy implements KafkaCommitHandler.Factory {
        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration config,
                Vertx vertx,
                KafkaConsumer<?, ?> consumer,
                BiConsumer<Throwable, Boolean> failures) {
            return new Commits(consumer, vertx);
        }
    }

    private Commits(KafkaConsumer<?, ?> consumer, Vertx vertx) {
        this.consumer = consumer;
        this.vertx = vertx;
        timer = vertx.setPeriodic(PERIOD_MILLIS, tick -> commit());
    }

    /** Called on the polling thread, as is {@link #partitionsRevoked}. */
    @Override
    public synchronized void partitionsAssigned(Collection<TopicPartition> partitions) {
        int generation = consumer.unwrap().groupMetadata().generationId();
        partitions.forEach(partition -> owned.put(partition, new Owned(generation, new Progress())));
    }

    /** What is done and not committed is read again by the next owner, which changes nothing. */
    @Override
    public synchronized void partitionsRevoked(Collection<TopicPartition> partitions) {
        partitions.forEach(owned::remove);
    }

    /** A record from before the partition was last assigned must not stand for those that are read again. */
    @Override
    public synchronized <K, V> Uni<IncomingKafkaRecord<K, V>> received(IncomingKafkaRecord<K, V> record) {
        ownerOf(record)
                .filter(own -> record.getConsumerGroupGenerationId() >= own.sinceGeneration())
                .ifPresent(own -> own.progress().received(record.getOffset()));
        return Uni.createFrom().item(record);
    }

    @Override
    public synchronized <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        ownerOf(record).ifPresent(own -> own.progress().finished(record.getOffset()));
        return Uni.createFrom().voidItem();
    }

    @Override
    public void terminate(boolean graceful) {
        vertx.cancelTimer(timer);
    }

    private Optional<Owned> ownerOf(IncomingKafkaRecord<?, ?> record) {
        return Optional.ofNullable(owned.get(new TopicPartition(record.getTopic(), record.getPartition())));
    }

    private synchronized void commit() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        List<Runnable> confirmations = new ArrayList<>();
        owned.forEach((partition, own) -> own.progress().toCommit().ifPresent(offset -> {
            offsets.put(partition, new OffsetAndMetadata(offset));
            confirmations.add(() -> own.progress().confirmed(offset));
        }));
        if (!underWay && !offsets.isEmpty()) {
            underWay = true;
            consumer.commitAsync(offsets).subscribe().with(done -> settle(confirmations), failure -> {
                LOG.debug("A commit failed, and will be sent again", failure);
                settle(List.of());
            });
        }
    }

    private synchronized void settle(List<Runnable> confirmations) {
        confirmations.forEach(Runnable::run);
        underWay = false;
    }
}
