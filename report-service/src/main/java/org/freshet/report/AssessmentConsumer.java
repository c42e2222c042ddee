package org.freshet.report;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.SeriesId;
import org.freshet.messaging.Inbox;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.events.AssessmentEvent;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Stores every revision that arrives, and announces one only if it is the highest so far. */
@Singleton
final class AssessmentConsumer {
    private final Inbox inbox;
    private final ReportDatabase database;
    private final String publicUrl;

    AssessmentConsumer(
            Inbox inbox, ReportDatabase database, @ConfigProperty(name = "freshet.public-url") String publicUrl) {
        this.inbox = inbox;
        this.database = database;
        this.publicUrl = publicUrl;
    }

    @Incoming("report-in")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> batch) {
        inbox.handle(
                batch,
                AssessmentEvent.class,
                events -> events.forEach(event -> database.transaction(sql -> store(sql, event))));
    }

    private boolean store(Handle sql, AssessmentEvent event) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Result result = event.result();
        if (result != null) {
            sql.execute(
                    "INSERT INTO revision VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    event.region(),
                    event.revision(),
                    Json.write(CurveSummary.of(result, event.revision(), now)),
                    Json.write(result));
        }
        // The row's lock puts the announcements of one region in order, whichever instances make them.
        boolean highest = sql.execute("""
                INSERT INTO latest VALUES (?, ?, ?)
                ON CONFLICT (region) DO UPDATE SET revision = excluded.revision, series = excluded.series
                WHERE latest.revision < excluded.revision""", event.region(), event.revision(), seriesKeys(result)) > 0;
        if (highest) {
            Outbox.add(sql, List.of(Announcement.of(event, publicUrl).envelope(now)));
        }
        return highest;
    }

    private static String[] seriesKeys(@Nullable Result result) {
        return Stream.ofNullable(result)
                .flatMap(r ->
                        r.stations().stream().map(s -> new SeriesId(s.station(), r.variable(), r.duration()).key()))
                .toArray(String[]::new);
    }
}
