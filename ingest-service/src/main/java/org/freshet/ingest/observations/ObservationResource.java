package org.freshet.ingest.observations;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.ingest.IngestDatabase;
import org.freshet.ingest.history.Intake;
import org.freshet.ingest.history.Observation;
import org.freshet.ingest.history.Outcome;
import org.freshet.web.http.Bodies;
import org.freshet.web.http.Problem;
import org.freshet.web.http.Problem.Fault;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Observations as JSON over REST. */
@Path("/api/v1/observations")
public final class ObservationResource {
    private final IngestDatabase database;

    /** The id is that of the import which an array counts as, and null for a single observation. */
    public record Account(
            @Nullable UUID id, @JsonProperty("new") int added, int changed, int same, int outdated) {}

    ObservationResource(IngestDatabase database) {
        this.database = database;
    }

    @POST
    @ResponseStatus(202)
    @APIResponse(responseCode = "202", description = "Stored; the curves follow")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Store one observation or an array of them, all or nothing")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(oneOf = {ObservationJson.Shape.class, ObservationJson.Shape[].class})))
    public Account post(InputStream body) throws IOException {
        JsonNode json = Bodies.read(body);
        List<Observation> observations = json.isArray() ? readAll(json) : List.of(ObservationJson.read(json));
        UUID id = json.isArray() ? UUID.randomUUID() : null;
        return database.transaction(sql -> {
            Intake intake = Intake.store(sql, observations, id);
            refuse(intake.refusals().entrySet().stream()
                    .map(refusal -> Fault.of(json.isArray() ? refusal.getKey() : null, refusal.getValue()))
                    .toList());
            return new Account(
                    id,
                    intake.count(Outcome.NEW),
                    intake.count(Outcome.CHANGED),
                    intake.count(Outcome.SAME),
                    intake.count(Outcome.OUTDATED));
        });
    }

    private static List<Observation> readAll(JsonNode array) {
        List<Observation> observations = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < array.size() && faults.size() < Problem.MAX_FAULTS; i++) {
            try {
                observations.add(ObservationJson.read(array.get(i)));
            } catch (InvalidFieldException e) {
                faults.add(Fault.of(i, e));
            }
        }
        refuse(faults);
        return observations;
    }

    static void refuse(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw Problem.of(400, faults).exception();
        }
    }
}
