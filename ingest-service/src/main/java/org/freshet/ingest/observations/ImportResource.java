package org.freshet.ingest.observations;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.formats.BadDataException;
import org.freshet.formats.DataFiles;
import org.freshet.formats.Dataset;
import org.freshet.formats.ReadOptions;
import org.freshet.ingest.IngestDatabase;
import org.freshet.ingest.history.Intake;
import org.freshet.ingest.history.Observation;
import org.freshet.ingest.history.Outcome;
import org.freshet.web.http.Problem;
import org.freshet.web.http.Problem.Fault;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Observations as a file. */
@Path("/api/v1/imports")
public final class ImportResource {
    private final IngestDatabase database;

    /** What an import did. A region can be told to await its id. */
    public record ImportAccount(
            UUID id,
            @JsonProperty("new") int added,
            int changed,
            int same,
            List<SeriesId> series,
            List<String> notes) {}

    ImportResource(IngestDatabase database) {
        this.database = database;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Store the maxima of a file, all or nothing")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public ImportAccount post(
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String variable,
            @RestQuery @Nullable String duration,
            @RestQuery @Nullable String unit,
            @RestQuery @Nullable String sample,
            InputStream body) {
        Dataset file = read(
                body,
                name == null || name.isBlank() ? "the file" : name,
                new ReadOptions(variable, duration, unit, Sample.parse(sample), null));
        List<Observation> observations = file.series().stream()
                .flatMap(s -> s.maxima().stream()
                        .map(m -> new Observation(s.id(), m.year(), m.month(), m.value(), s.unit(), null, null)))
                .toList();
        UUID id = UUID.randomUUID();
        return database.transaction(sql -> {
            Intake intake = Intake.store(sql, observations, id);
            ObservationResource.refuse(intake.refusals().values().stream()
                    .map(cause -> Fault.of(null, cause))
                    .distinct()
                    .toList());
            return new ImportAccount(
                    id,
                    intake.count(Outcome.NEW),
                    intake.count(Outcome.CHANGED),
                    intake.count(Outcome.SAME),
                    file.series().stream().map(Series::id).toList(),
                    file.notes());
        });
    }

    private static Dataset read(InputStream body, String name, ReadOptions options) {
        try {
            Dataset file = DataFiles.read(body, name, options);
            if (file.series().isEmpty()) {
                throw new InvalidFieldException(
                        "body", "holds no annual maxima; station summaries are for 'freshet analyse'");
            }
            return file;
        } catch (BadDataException e) {
            List<Fault> faults = e.problems().stream()
                    .map(p -> new Fault(null, p.row(), p.field(), p.message()))
                    .toList();
            throw Problem.of(400, faults).exception();
        }
    }
}
