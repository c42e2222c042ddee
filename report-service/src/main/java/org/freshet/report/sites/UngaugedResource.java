package org.freshet.report.sites;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.ungauged.Site;
import org.freshet.analysis.ungauged.UngaugedResult;
import org.freshet.web.http.Parameters;
import org.freshet.web.http.ProblemException;

/** Design values at any point, from the latest curves. */
@Path("/api/v1/ungauged")
public final class UngaugedResource {
    private static final List<String> KNOWN = Stream.concat(
                    Stream.of("variable", "duration", "region"), Site.NAMES.stream())
            .toList();

    private final Network network;
    private final SiteTables tables;
    private final Turns turns = new Turns();

    UngaugedResource(Network network, SiteTables tables) {
        this.network = network;
        this.tables = tables;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Design values at a site without a gauge: at=latitude=30.1,longitude=-97.5")
    @Parameter(name = "at", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "variable", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "duration", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "region", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "predictors", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "index", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "indexError", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "influence", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "by", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    public UngaugedResult get(UriInfo request) {
        TextOptions options = new TextOptions(Parameters.single(request), KNOWN);
        Site site = Site.of(options);
        Map<String, Place> places = network.places();
        if (site.influence() == null) {
            return UngaugedResult.of(
                    site,
                    options.text("region")
                            .map(network::latest)
                            .orElseGet(() -> nearestRegion(site, network.kind(options), places)),
                    places);
        }
        if (options.text("region").isPresent()) {
            throw new InvalidFieldException("influence", "makes a region of its own, and does not go with 'region'");
        }
        Network.Kind kind = network.kind(options);
        return turns.take(() -> UngaugedResult.ofInfluence(site, network.series(kind), places, Settings.defaults()));
    }

    /** That of the most alike station which takes part in a curve. */
    private Result nearestRegion(Site site, Network.Kind kind, Map<String, Place> places) {
        for (String station : site.mostAlike(network.stations(kind).stream()
                .collect(Collectors.toMap(id -> id, id -> places.getOrDefault(id, Place.UNKNOWN))))) {
            Optional<Result> region = Network.soundest(tables.regionsOf(kind.at(station)));
            if (region.isPresent()) {
                return region.get();
            }
        }
        throw ProblemException.notFound(
                "no region of this variable and duration has a curve; make one, or ask for a region of influence");
    }
}
