package org.freshet.report.sites;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.analysis.Analysis;
import org.freshet.analysis.durations.DurationAnalysis;
import org.freshet.analysis.durations.DurationTable;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.web.http.Parameters;
import org.freshet.web.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A station's depths and intensities over its durations, from the latest curves. */
@Path("/api/v1/durations")
public final class DurationResource {
    private final SiteTables tables;
    private final Turns turns = new Turns();

    DurationResource(SiteTables tables) {
        this.tables = tables;
    }

    @GET
    @Path("/{station}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "The depth- and intensity-duration-frequency table; durations adds interpolated ones, and regions picks among the station's")
    public DurationTable get(
            @RestPath String station,
            @RestQuery @Nullable String variable,
            @RestQuery @Nullable String durations,
            @RestQuery @Nullable String regions,
            UriInfo request) {
        TextOptions options = new TextOptions(Parameters.single(request), List.of("variable", "durations", "regions"));
        List<Series> series = tables.seriesOf(Names.checked("station", station)).stream()
                .flatMap(current -> Stream.ofNullable(current.values()))
                .filter(one -> one.id().duration() != null
                        && (variable == null || one.id().variable().equals(variable)))
                .toList();
        if (series.isEmpty()) {
            throw ProblemException.notFound("station '" + station + "' has no such values with a duration");
        }
        if (series.stream().map(one -> one.id().variable()).distinct().count() > 1) {
            throw new InvalidFieldException("variable", "is needed, since station '" + station + "' has several");
        }
        List<String> named = options.texts("regions");
        List<Optional<Result>> pooled = series.stream()
                .map(one -> {
                    List<Result> all = tables.regionsOf(one.id());
                    return all.stream()
                            .filter(result -> named.contains(result.region()))
                            .findFirst()
                            .or(() -> Network.soundest(all));
                })
                .toList();
        if (!pooled.stream()
                .flatMap(Optional::stream)
                .map(Result::region)
                .toList()
                .containsAll(named)) {
            throw new InvalidFieldException(
                    "regions", "must each hold station '" + station + "', and be of different durations");
        }
        // A duration that is in no region stands alone, with the others' return periods and confidence.
        Settings alone = pooled.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(result -> Settings.fromJson(
                        result.provenance().settings().toJson().retain("returnPeriods", "confidence")))
                .orElseGet(Settings::defaults);
        return turns.take(() -> DurationAnalysis.of(
                IntStream.range(0, series.size())
                        .mapToObj(i -> new DurationAnalysis.Input(
                                series.get(i), pooled.get(i).orElseGet(() -> onItsOwn(series.get(i), alone))))
                        .toList(),
                options.texts("durations")));
    }

    private static Result onItsOwn(Series series, Settings settings) {
        SeriesId id = series.id();
        return Analysis.run(
                new Region(id.station(), id.station(), List.of(id.station()), id.variable(), id.duration(), settings),
                List.of(series));
    }
}
