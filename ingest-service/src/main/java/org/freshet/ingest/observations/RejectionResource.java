package org.freshet.ingest.observations;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.ingest.IngestDatabase;
import org.freshet.messaging.events.Rejection;
import org.freshet.web.database.Database;
import org.freshet.web.http.Parameters;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The records of the observations and readings topics that were refused. */
@Path("/api/v1/rejections")
public final class RejectionResource {
    private static final int MAX_PAGE = 1000;

    private final IngestDatabase database;

    /** A rejection with the number to page by. */
    public record NumberedRejection(long id, @JsonUnwrapped Rejection rejection) {}

    RejectionResource(IngestDatabase database) {
        this.database = database;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rejected records, the newest first; 'before' takes the last id of the previous page")
    public List<NumberedRejection> list(
            @RestQuery @DefaultValue("100") String limit, @RestQuery @Nullable String before) {
        long size = Parameters.whole("limit", limit, 1, MAX_PAGE);
        long end = before == null ? Long.MAX_VALUE : Parameters.whole("before", before, 1, Long.MAX_VALUE);
        return database.read(sql -> sql.select(
                        "SELECT * FROM rejection WHERE id < ? ORDER BY id DESC LIMIT ?", end, size)
                .map((row, context) ->
                        new NumberedRejection(row.getLong("id"), Database.document(row, "document", Rejection.class)))
                .list());
    }
}
