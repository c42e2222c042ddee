package org.freshet.ingest.readings;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The clock by which years end. Tests set it ahead. */
final class ServiceClock {
    @Produces
    @Singleton
    Clock clock(@ConfigProperty(name = "freshet.clock-ahead", defaultValue = "PT0S") Duration ahead) {
        return Clock.offset(Clock.systemUTC(), ahead);
    }
}
