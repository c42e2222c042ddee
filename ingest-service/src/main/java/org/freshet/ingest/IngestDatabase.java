package org.freshet.ingest;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.Publisher;
import org.freshet.web.background.Workers;

/** The schema {@code ingest}. */
@Startup
@Singleton
public final class IngestDatabase extends Outbox {
    IngestDatabase(@DataSource("ingest") AgroalDataSource source, Publisher publisher, Workers workers) {
        super("ingest", source, publisher, workers);
    }
}
