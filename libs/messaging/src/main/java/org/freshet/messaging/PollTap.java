package org.freshet.messaging;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/** Shows {@link Commits} every poll as it returns. SmallRye queues the records first, so a position alone would be ahead of them. */
public final class PollTap implements ConsumerInterceptor<Object, Object> {
    private static final String LISTENER = "freshet.poll-listener";

    private AtomicReference<Consumer<ConsumerRecords<?, ?>>> listener = new AtomicReference<>(poll -> {});

    /** Adds the tap to every channel, after any interceptors of the operator's. */
    @Singleton
    static final class Installer implements ClientCustomizer<Map<String, Object>> {
        @Override
        public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> settings) {
            settings.merge("interceptor.classes", PollTap.class.getName(), (others, own) -> others + "," + own);
            settings.put(LISTENER, new AtomicReference<Consumer<ConsumerRecords<?, ?>>>(poll -> {}));
            return settings;
        }
    }

    static void listen(Map<String, ?> settings, Consumer<ConsumerRecords<?, ?>> listener) {
        listenerIn(settings).set(listener);
    }

    @Override
    public void configure(Map<String, ?> settings) {
        listener = listenerIn(settings);
    }

    @Override
    public ConsumerRecords<Object, Object> onConsume(ConsumerRecords<Object, Object> records) {
        Objects.requireNonNull(listener.get()).accept(records);
        return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void close() {}

    @SuppressWarnings("unchecked") // put there by the installer
    private static AtomicReference<Consumer<ConsumerRecords<?, ?>>> listenerIn(Map<String, ?> settings) {
        return (AtomicReference<Consumer<ConsumerRecords<?, ?>>>) Objects.requireNonNull(settings.get(LISTENER));
    }
}
