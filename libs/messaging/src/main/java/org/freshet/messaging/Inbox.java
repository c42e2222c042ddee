package org.freshet.messaging;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.freshet.analysis.json.Json;
import org.freshet.messaging.events.Rejection;
import org.freshet.web.background.Workers;
import org.jboss.logging.Logger;

/** Hands a service the events of an inner topic. What is no event is rejected, and any other failure is waited out. */
@Singleton
public final class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);

    private final Publisher publisher;
    private final Workers workers;

    Inbox(Publisher publisher, Workers workers) {
        this.publisher = publisher;
        this.workers = workers;
    }

    /** Returns once the handler has succeeded, so the records may then be committed. It may be called more than once. */
    public <T> void handle(Iterable<ConsumerRecord<String, byte[]>> records, Class<T> type, Consumer<List<T>> handler) {
        List<T> events = new ArrayList<>();
        records.forEach(record -> read(record, type).ifPresent(events::add));
        workers.untilDone("Handling " + type.getSimpleName(), () -> handler.accept(events));
    }

    /** The event, or nothing once the record is safely on the rejected topic. */
    public <T> Optional<T> read(ConsumerRecord<String, byte[]> record, Class<T> type) {
        String reason = "it is empty";
        try {
            T event = record.value() == null ? null : Json.read(record.value(), type);
            if (event != null) {
                return Optional.of(event);
            }
        } catch (IOException e) {
            reason = String.valueOf(e.getMessage());
        }
        Rejection rejection = Rejection.of(record, null, "the record is no " + type.getSimpleName() + ": " + reason);
        LOG.warnf("Rejected offset %d of %s-%d", record.offset(), record.topic(), record.partition());
        workers.untilDone("Rejecting a record", () -> publisher.send(List.of(rejection.envelope())));
        return Optional.empty();
    }
}
