package org.freshet.report.sites;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.result.Rarity;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Units;
import org.freshet.web.http.Fields;
import org.freshet.web.http.Parameters;
import org.freshet.web.http.Problem;
import org.freshet.web.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** "How rare was this?" */
@Path("/api/v1/return-period")
public final class RarityResource {
    private static final List<String> KNOWN = List.of("value", "unit", "region", "variable", "duration");

    private final SiteTables tables;

    RarityResource(SiteTables tables) {
        this.tables = tables;
    }

    @GET
    @Path("/{station}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "The return period of a value at a station, with bounds, by each region that holds the station")
    public List<Rarity> get(
            @RestPath String station,
            @RestQuery @Nullable String value,
            @RestQuery @Nullable String unit,
            @RestQuery @Nullable String region,
            @RestQuery @Nullable String variable,
            @RestQuery @Nullable String duration,
            UriInfo request) {
        double amount = Fields.required(
                "value",
                new TextOptions(Parameters.single(request), KNOWN)
                        .number("value", 0, Maximum.MAX_VALUE)
                        .orElse(null));
        SiteQuery query = SiteQuery.ofSeries(variable, duration);
        List<Result> results = tables.seriesOf(Names.checked("station", station)).stream()
                .filter(series -> query.matches(series.id()))
                .flatMap(series -> tables.regionsOf(series.id()).stream())
                .filter(result -> region == null || result.region().equals(region))
                .toList();
        if (results.stream()
                        .map(result -> result.variable() + " " + result.duration())
                        .distinct()
                        .count()
                > 1) {
            throw Problem.of(
                            400,
                            "station '" + station
                                    + "' has curves for several series; say which with region, variable or duration")
                    .exception();
        }
        List<Rarity> answers = results.stream()
                .flatMap(result -> Rarity.of(result, station, amount, Units.canonical(unit)).stream())
                .toList();
        if (answers.isEmpty()) {
            throw ProblemException.notFound(
                    "station '" + station + "' takes part in no such region with a curve; add it to one");
        }
        return answers;
    }
}
