package org.freshet.ingest.stations;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Series;
import org.freshet.ingest.IngestDatabase;
import org.freshet.ingest.history.HistoryTables;
import org.freshet.web.database.Database;
import org.freshet.web.http.Bodies;
import org.freshet.web.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A station's details, series and history. A station exists once it has details or observations. */
@Path("/api/v1/stations")
@Produces(MediaType.APPLICATION_JSON)
public final class StationResource {
    private final IngestDatabase database;

    /** A station as it stands. */
    public record Station(String id, @JsonUnwrapped StationDetails details, List<StationSeries> series) {}

    /** One of its series. */
    public record StationSeries(
            String variable,
            @Nullable String duration,
            @Nullable String unit,
            long revision,
            List<Maximum> maxima) {}

    /** One report, whether it still stands or not. */
    public record HistoryEntry(
            String variable,
            @Nullable String duration,
            int year,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer month,

            int version,
            @Nullable Double value,
            boolean retracted,
            boolean outdated,
            @Nullable String unit,
            @Nullable String date,
            @Nullable String issuedAt,
            String receivedAt,
            @JsonProperty("import") @Nullable String importId) {}

    StationResource(IngestDatabase database) {
        this.database = database;
    }

    @PUT
    @Path("/{id}")
    @Operation(summary = "Set a station's details")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = StationDetails.class)))
    public Station put(@RestPath String id, InputStream body) throws IOException {
        String station = Names.checked("id", id);
        byte[] details = Json.write(StationDetails.read(Bodies.read(body)));
        return database.transaction(sql -> {
            sql.execute(
                    "INSERT INTO station VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET details = excluded.details",
                    station,
                    details);
            return find(sql, station);
        });
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "A station's details and series")
    public Station get(@RestPath String id) {
        return database.read(sql -> find(sql, Names.checked("id", id)));
    }

    @GET
    @Path("/{id}/history")
    @Operation(summary = "Every value, correction and retraction of a station, by series and year")
    public List<HistoryEntry> history(@RestPath String id) {
        return database.read(sql -> sql.select(
                        """
                        SELECT variable, duration, observation.* FROM series JOIN observation ON observation.series = series.id
                        WHERE station = ? ORDER BY key, year, month, version""", find(sql, Names.checked("id", id)).id())
                .map((row, context) -> entry(row))
                .list());
    }

    private static Station find(Handle sql, String id) {
        Optional<StationDetails> details = sql.select("SELECT details FROM station WHERE id = ?", id)
                .map((row, context) -> Database.document(row, "details", StationDetails.class))
                .findOne();
        HistoryTables tables = new HistoryTables(sql);
        List<StationSeries> series = new ArrayList<>();
        tables.load(tables.ofStation(id)).forEach((stored, history) -> {
            Series values = history.series();
            series.add(new StationSeries(
                    values.id().variable(),
                    values.id().duration(),
                    values.unit(),
                    stored.version().revision(),
                    values.maxima()));
        });
        if (details.isEmpty() && series.isEmpty()) {
            throw ProblemException.notFound("there is no station '" + id + "'");
        }
        return new Station(id, details.orElse(StationDetails.UNKNOWN), series);
    }

    private static HistoryEntry entry(ResultSet row) throws SQLException {
        Double value = row.getObject("value", Double.class);
        return new HistoryEntry(
                row.getString("variable"),
                row.getString("duration"),
                row.getInt("year"),
                HistoryTables.month(row),
                row.getInt("version"),
                value,
                value == null,
                row.getBoolean("outdated"),
                row.getString("unit"),
                row.getString("date"),
                Objects.toString(Database.instant(row, "issued_at"), null),
                String.valueOf(Database.instant(row, "received_at")),
                row.getString("import"));
    }
}
