package org.freshet.report.sites;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.freshet.messaging.Inbox;
import org.freshet.messaging.events.SeriesEvent;

/** Keeps every series current, with one statement for each poll and no analysis. */
@Singleton
final class SeriesCopier {
    private final Inbox inbox;
    private final SiteTables tables;

    SeriesCopier(Inbox inbox, SiteTables tables) {
        this.inbox = inbox;
        this.tables = tables;
    }

    @Incoming("report-series")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> batch) {
        inbox.handle(batch, SeriesEvent.class, tables::store);
    }
}
