package org.freshet.report;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.Publisher;
import org.freshet.web.background.Workers;

/** The schema {@code report}. */
@Startup
@Singleton
public final class ReportDatabase extends Outbox {
    ReportDatabase(@DataSource("report") AgroalDataSource source, Publisher publisher, Workers workers) {
        super("report", source, publisher, workers);
    }
}
