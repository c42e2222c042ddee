package org.freshet.moments;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.freshet.analysis.MomentsStage;
import org.freshet.analysis.ScreenedSeries;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Inbox;
import org.freshet.messaging.Publisher;
import org.freshet.messaging.events.MomentsEvent;
import org.freshet.messaging.events.SeriesEvent;
import org.jboss.logging.Logger;

/** Keeps no state. A batch is committed once the broker has its moments. */
@Singleton
final class SeriesConsumer {
    private static final Logger LOG = Logger.getLogger(SeriesConsumer.class);

    private final Inbox inbox;
    private final Publisher publisher;

    SeriesConsumer(Inbox inbox, Publisher publisher) {
        this.inbox = inbox;
        this.publisher = publisher;
    }

    @Incoming("moments-in")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> batch) {
        inbox.handle(
                batch,
                SeriesEvent.class,
                events -> publisher.send(
                        events.stream().map(SeriesConsumer::summarise).toList()));
    }

    private static Envelope summarise(SeriesEvent event) {
        ScreenedSeries screened = event.screened();
        if (screened == null) {
            return new MomentsEvent(event.version(), null, event.failure()).envelope();
        }
        try {
            return new MomentsEvent(event.version(), MomentsStage.summarise(screened), null).envelope();
        } catch (RuntimeException e) {
            LOG.errorf(e, "The moments of %s failed", event.version().series().key());
            return new MomentsEvent(event.version(), null, "its moments failed: " + e).envelope();
        }
    }
}
