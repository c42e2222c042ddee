package org.freshet.messaging;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.freshet.web.background.OutageException;
import org.freshet.web.background.Workers;

/** Creates the missing topics before any channel starts. A topic that exists is left as its operator set it. */
@Singleton
final class TopicCreation {
    private final Broker broker;
    private final Workers workers;

    TopicCreation(Broker broker, Workers workers) {
        this.broker = broker;
        this.workers = workers;
    }

    void onStart(@Observes @Priority(100) StartupEvent event) {
        workers.untilDone("Creating the topics at " + broker.address(), this::createMissing);
    }

    private void createMissing() {
        try (Admin admin = broker.admin(Duration.ofSeconds(10))) {
            Set<String> existing = Publisher.answer(admin.listTopics().names());
            List<NewTopic> missing = Stream.of(Topic.values())
                    .filter(topic -> !existing.contains(topic.label()))
                    .map(Topic::declaration)
                    .toList();
            admin.createTopics(missing).values().values().forEach(TopicCreation::awaitCreation);
        }
    }

    private static void awaitCreation(KafkaFuture<Void> creation) {
        try {
            Publisher.answer(creation);
        } catch (OutageException e) {
            // Another service, started at the same time, may have been first.
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }
}
