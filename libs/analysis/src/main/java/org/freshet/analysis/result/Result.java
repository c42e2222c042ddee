package org.freshet.analysis.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Freshet says about one region. A number that is unknown is null, and a warning says why.
 *
 * @param revision null outside the pipeline
 * @param selected null unless the status is complete
 * @param warnings the gravest first
 * @param methods by name, in the order of the settings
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
        Provenance provenance) {

    public Result {
        warnings = warnings.stream()
                .distinct()
                .sorted(Comparator.comparing(Warning::severity))
                .toList();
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
                provenance);
    }
}
