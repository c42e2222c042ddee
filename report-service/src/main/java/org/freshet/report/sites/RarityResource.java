package org.freshet.report.sites;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.analysis.options.Given;
import org.freshet.analysis.result.Rarity;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Units;
import org.freshet.analysis.text.Names;
import org.freshet.web.http.Fields;
import org.freshet.web.http.Parameters;
import org.freshet.web.http.Problem;
import org.freshet.web.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;

/** "How rare was this?" */
@Path("/api/v1/return-period")
public final class RarityResource {

    private final SiteTables tables;

    RarityResource(SiteTables tables) {
        this.tables = tables;
    }

    @GET
    @Path("/{station}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "The return period of a value at a station, with bounds, by each region that holds the station")
    public List<Rarity> get(@RestPath String station, UriInfo request) {
        Given query = Parameters.given(request, SiteParameters.RARITY);
        double amount =
                Fields.required("value", query.find(SiteParameters.VALUE).orElse(null));
        String unit = query.find(SiteParameters.UNIT).orElse(null);
        List<Result> results = tables.seriesOf(Names.checked("station", station)).stream()
                .filter(series -> SiteParameters.matches(query, request, series.id()))
                .flatMap(series -> tables.regionsOf(series.id()).stream())
                .filter(result -> query.find(SiteParameters.REGION)
                        .map(result.region()::equals)
                        .orElse(true))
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
