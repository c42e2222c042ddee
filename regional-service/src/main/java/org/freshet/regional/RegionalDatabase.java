package org.freshet.regional;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.Publisher;
import org.freshet.web.background.Workers;

/** The schema {@code regional}. */
@Startup
@Singleton
public final class RegionalDatabase extends Outbox {
    RegionalDatabase(@DataSource("regional") AgroalDataSource source, Publisher publisher, Workers workers) {
        super("regional", source, publisher, workers);
    }
}
