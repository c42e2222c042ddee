package org.freshet.report.sites;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.freshet.messaging.Inbox;
import org.freshet.messaging.PlaceTable;
import org.freshet.messaging.events.ImportManifest;
import org.freshet.report.ReportDatabase;

/** Keeps every station's attributes current. */
@Singleton
final class PlaceCopier {
    private final Inbox inbox;
    private final ReportDatabase database;

    PlaceCopier(Inbox inbox, ReportDatabase database) {
        this.inbox = inbox;
        this.database = database;
    }

    @Incoming("report-imports")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> batch) {
        inbox.handle(
                batch,
                ImportManifest.class,
                manifests ->
                        manifests.forEach(manifest -> database.read(sql -> PlaceTable.store(sql, manifest.places()))));
    }
}
