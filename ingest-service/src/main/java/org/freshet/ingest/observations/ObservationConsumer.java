package org.freshet.ingest.observations;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.ingest.IngestDatabase;
import org.freshet.ingest.history.Intake;
import org.freshet.ingest.history.Observation;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.events.Rejection;
import org.freshet.web.background.Workers;
import org.freshet.web.http.Bodies;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Takes observations off their topic. A batch's values, rejections and receipts are one transaction. */
@Singleton
final class ObservationConsumer {
    private final IngestDatabase database;
    private final Workers workers;

    ObservationConsumer(IngestDatabase database, Workers workers) {
        this.database = database;
        this.workers = workers;
    }

    @Incoming("ingest-in")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> batch) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        batch.forEach(records::add);
        workers.untilDone(
                "Storing observations", () -> database.transaction(sql -> store(sql, Receipts.claim(sql, records))));
    }

    private static Intake store(Handle sql, List<ConsumerRecord<String, byte[]>> records) {
        List<Observation> observations = new ArrayList<>();
        List<ConsumerRecord<String, byte[]>> sources = new ArrayList<>();
        List<Envelope> rejections = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : records) {
            try {
                observations.add(ObservationJson.read(Bodies.parse(record.value())));
                sources.add(record);
            } catch (InvalidFieldException e) {
                rejections.add(rejection(record, e));
            }
        }
        Intake intake = Intake.store(sql, observations, null);
        intake.refusals().forEach((place, cause) -> rejections.add(rejection(sources.get(place), cause)));
        try (PreparedBatch insert = sql.prepareBatch("INSERT INTO rejection (document) VALUES (?)")) {
            rejections.forEach(rejection -> insert.bind(0, rejection.value()).add());
            insert.execute();
        }
        Outbox.add(sql, rejections);
        return intake;
    }

    private static Envelope rejection(ConsumerRecord<String, byte[]> record, InvalidFieldException cause) {
        return Rejection.of(record, cause.field(), cause.field() + " " + cause.problem())
                .envelope();
    }
}
