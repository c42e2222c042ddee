package org.freshet.analysis.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.Release;
import org.freshet.analysis.region.Region;
import org.jspecify.annotations.Nullable;

/**
 * What Freshet says about one region. A number that is unknown is null, and a warning says why.
 *
 * @param revision null outside the pipeline
 * @param selected null unless the status is complete
 * @param warnings the gravest first
 * @param methods by name, in the order of the settings
 * @param comparison only where the settings ask for it
 */
public record Result(
        String region,
        String name,
        String variable,
        @Nullable String duration,
        @Nullable Long revision,
        Status status,
        @Nullable Selection selected,
        List<Warning> warnings,
        List<Exclusion> excluded,
        List<StationResult> stations,
        Map<String, MethodResult> methods,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Comparison comparison,
        Provenance provenance) {

    public Result {
        warnings = Warning.gravestFirst(warnings);
    }

    public Result withRevision(long number) {
        return new Result(
                region,
                name,
                variable,
                duration,
                number,
                status,
                selected,
                warnings,
                excluded,
                stations,
                methods,
                comparison,
                provenance);
    }

    public static Result withoutCurve(
            Region source, Status status, Warning why, List<Exclusion> excluded, String digest) {
        return new Result(
                source.id(),
                source.name(),
                source.variable(),
                source.duration(),
                null,
                status,
                null,
                List.of(why),
                excluded,
                List.of(),
                Map.of(),
                null,
                new Provenance(digest, source.settings(), null, null, Release.VERSION));
    }

    /** The same region with the curve and the design values withdrawn. */
    public Result failed(Warning why) {
        return new Result(
                region,
                name,
                variable,
                duration,
                revision,
                Status.FAILED,
                null,
                List.of(why),
                excluded,
                List.of(),
                Map.of(),
                null,
                provenance);
    }

    public Result withAccuracy(
            Selection curve,
            List<Warning> allWarnings,
            List<StationResult> assessedStations,
            Map<String, MethodResult> assessedMethods,
            @Nullable Comparison compared,
            @Nullable Double spread) {
        Provenance origin = new Provenance(
                provenance.inputDigest(),
                provenance.settings(),
                provenance.correlation(),
                spread,
                provenance.release());
        return new Result(
                region,
                name,
                variable,
                duration,
                revision,
                status,
                curve,
                allWarnings,
                excluded,
                assessedStations,
                assessedMethods,
                compared,
                origin);
    }
}
