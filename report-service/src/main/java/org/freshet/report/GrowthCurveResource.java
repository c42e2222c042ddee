package org.freshet.report;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.ResultCsv;
import org.freshet.analysis.series.Names;
import org.freshet.web.database.Database;
import org.freshet.web.http.Parameters;
import org.freshet.web.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Results over REST. */
@Path("/api/v1/growth-curves")
public final class GrowthCurveResource {
    private final ReportDatabase database;

    GrowthCurveResource(ReportDatabase database) {
        this.database = database;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The latest revision of every region, in short")
    public List<CurveSummary> list() {
        return summaries("SELECT summary FROM latest JOIN revision USING (region, revision) ORDER BY region");
    }

    @GET
    @Path("/{region}")
    @Operation(summary = "A region's latest result; format is json or csv")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Result.class)),
                @Content(mediaType = Parameters.CSV)
            })
    public Response latest(@RestPath String region, @RestQuery @DefaultValue("json") String format) throws IOException {
        byte[] document = document(
                        "SELECT document FROM latest JOIN revision USING (region, revision) WHERE region = ?",
                        Names.checked("region", region))
                .orElseThrow(() -> ProblemException.notFound("region '" + region
                        + "' has no result: it does not exist, or its first revision is still being computed"));
        return formatted(document, format);
    }

    @GET
    @Path("/{region}/revisions")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "A region's stored revisions in short, the oldest first")
    public List<CurveSummary> revisions(@RestPath String region) {
        List<CurveSummary> revisions = summaries(
                "SELECT summary FROM revision WHERE region = ? ORDER BY revision", Names.checked("region", region));
        if (revisions.isEmpty()) {
            throw ProblemException.notFound("region '" + region + "' has no revisions");
        }
        return revisions;
    }

    @GET
    @Path("/{region}/revisions/{revision}")
    @Operation(summary = "One revision's result; format is json or csv")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Result.class)),
                @Content(mediaType = Parameters.CSV)
            })
    public Response revision(
            @RestPath String region, @RestPath String revision, @RestQuery @DefaultValue("json") String format)
            throws IOException {
        long number = Parameters.whole("revision", revision, 1, Long.MAX_VALUE);
        byte[] document = document(
                        "SELECT document FROM revision WHERE region = ? AND revision = ?",
                        Names.checked("region", region),
                        number)
                .orElseThrow(
                        () -> ProblemException.notFound("region '" + region + "' has no stored revision " + number));
        return formatted(document, format);
    }

    private List<CurveSummary> summaries(String query, Object... arguments) {
        return database.read(sql -> sql.select(query, arguments)
                .map((row, context) -> Database.document(row, "summary", CurveSummary.class))
                .list());
    }

    private Optional<byte[]> document(String query, Object... arguments) {
        return database.read(
                sql -> sql.select(query, arguments).mapTo(byte[].class).findOne());
    }

    private static Response formatted(byte[] document, String format) throws IOException {
        return Parameters.asksFor("csv", format)
                ? Response.ok(ResultCsv.write(Json.read(document, Result.class)), Parameters.CSV)
                        .build()
                : Response.ok(document, MediaType.APPLICATION_JSON).build();
    }
}
