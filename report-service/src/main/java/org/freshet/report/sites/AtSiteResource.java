package org.freshet.report.sites;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Series;
import org.freshet.report.sites.SiteTables.Current;
import org.freshet.web.http.Problem;
import org.freshet.web.http.ProblemException;
import org.jboss.resteasy.reactive.RestPath;

/** At-site analyses over REST. */
@Path("/api/v1/at-site")
public final class AtSiteResource {
    private final SiteTables tables;
    private final SiteAnalyses analyses;

    /** An analysis with the revision of the series that it was made from. */
    public record AtSite(long revision, @JsonUnwrapped SiteResult result) {}

    AtSiteResource(SiteTables tables, SiteAnalyses analyses) {
        this.tables = tables;
        this.analyses = analyses;
    }

    @GET
    @Path("/{station}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "One station on its own, beside its regions; lists are separated by commas")
    @Parameter(name = "variable", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "duration", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "methods", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "distribution", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "censoring", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "returnPeriods", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "confidence", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    public AtSite get(@RestPath String station, UriInfo request) {
        SiteQuery query = new SiteQuery(request.getQueryParameters());
        Current current = choose(Names.checked("station", station), query);
        Series series = current.values();
        if (series == null) {
            throw Problem.of(500, "the series could not be screened; the ingest service's log has the cause")
                    .exception();
        }
        Settings settings = query.settings(series.sample());
        SiteResult result = query.hasSettings()
                ? analyses.custom(series, query.methods(settings), settings)
                : analyses.usual(series, current.revision(), settings);
        return new AtSite(current.revision(), result.beside(tables.regionsOf(series.id())));
    }

    private Current choose(String station, SiteQuery query) {
        List<Current> all = tables.seriesOf(station);
        if (all.isEmpty()) {
            throw ProblemException.notFound("station '" + station + "' has no values, or they are still on their way");
        }
        List<Current> matching = all.stream().filter(s -> query.matches(s.id())).toList();
        if (matching.isEmpty()) {
            throw ProblemException.notFound("station '" + station + "' has no such series; it has " + listed(all));
        }
        if (matching.size() > 1) {
            throw Problem.of(400, "station '" + station + "' has several series; ask for one of " + listed(matching))
                    .exception();
        }
        return matching.get(0);
    }

    private static String listed(List<Current> series) {
        return series.stream()
                .map(s -> "?variable=" + s.id().variable() + "&duration=" + Objects.toString(s.id().duration(), ""))
                .collect(Collectors.joining(", "));
    }
}
