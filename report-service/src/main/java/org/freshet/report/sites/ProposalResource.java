package org.freshet.report.sites;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.freshet.analysis.forming.Criteria;
import org.freshet.analysis.forming.Proposal;
import org.freshet.analysis.forming.Proposer;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Series;
import org.freshet.web.access.Caller;
import org.freshet.web.access.Role;
import org.freshet.web.http.Bodies;
import org.freshet.web.http.Fields;
import org.freshet.web.http.Parameters;
import org.jspecify.annotations.Nullable;

/** Regions proposed from the data as they stand. Nothing is stored until somebody makes the regions. */
@Path("/api/v1/proposals")
@Produces(MediaType.APPLICATION_JSON)
public final class ProposalResource {
    private static final List<String> KNOWN = Stream.concat(
                    Stream.of("variable", "duration", "region"), Criteria.NAMES.stream())
            .toList();

    private final Network network;
    private final Caller caller;
    private final Turns turns = new Turns();
    private volatile @Nullable Kept last;

    private record Kept(List<Object> question, Proposal answer) {}

    /** The body of POST, for the OpenAPI document. */
    @Schema(name = "ProposedRegions", requiredProperties = "regions")
    record Shape(List<List<String>> regions) {}

    ProposalResource(Network network, Caller caller) {
        this.network = network;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Propose regions for the stations of one variable and duration, or for those of one region")
    @Parameter(name = "variable", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "duration", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "region", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "by", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "minimumStations", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "minimumStationYears", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "maximumH", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    public Proposal propose(UriInfo request) {
        TextOptions options = new TextOptions(Parameters.single(request), KNOWN);
        Criteria criteria = Criteria.of(options);
        Optional<Result> within = options.text("region").map(network::latest);
        Network.Kind kind = kind(within, options);
        return turns.take(() -> {
            List<Object> question = List.of(
                    kind, criteria, within.map(result -> result.provenance().inputDigest()), network.version());
            Kept kept = last;
            if (kept == null || !kept.question().equals(question)) {
                Optional<Set<String>> members = within.map(result ->
                        result.stations().stream().map(StationResult::station).collect(Collectors.toSet()));
                List<Series> series = network.series(kind).stream()
                        .filter(one -> members.map(ids -> ids.contains(one.id().station()))
                                .orElse(true))
                        .toList();
                kept = new Kept(question, Proposer.propose(series, network.places(), criteria, settings(within)));
                last = kept;
            }
            return kept.answer();
        });
    }

    @POST
    @Operation(summary = "Test groups of stations that were adjusted by hand; the query is that of GET")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Shape.class)))
    public Proposal test(UriInfo request, InputStream body) throws IOException {
        caller.as(Role.EDIT);
        TextOptions options = new TextOptions(Parameters.single(request), KNOWN);
        JsonNode given = Fields.required(
                "regions",
                new Fields("body", Bodies.read(body)).only(List.of("regions")).get("regions"));
        List<List<String>> groups = given.valueStream()
                .map(group -> new Fields(
                                "body", Json.mapper().createObjectNode().set("regions", group))
                        .stationIds("regions"))
                .toList();
        if (groups.stream().mapToInt(List::size).sum() > Region.MAX_STATIONS) {
            throw new InvalidFieldException(
                    "regions", "hold more than the limit of " + Region.MAX_STATIONS + " stations");
        }
        Optional<Result> within = options.text("region").map(network::latest);
        Network.Kind kind = kind(within, options);
        return turns.take(() -> Proposer.test(groups, network.series(kind), Criteria.of(options), settings(within)));
    }

    private Network.Kind kind(Optional<Result> within, TextOptions options) {
        return within.map(result -> new Network.Kind(result.variable(), result.duration()))
                .orElseGet(() -> network.kind(options));
    }

    private static Settings settings(Optional<Result> within) {
        return within.map(result -> result.provenance().settings()).orElseGet(Settings::defaults);
    }
}
