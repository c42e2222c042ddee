package org.freshet.report;

import java.time.Instant;
import java.util.List;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.Status;
import org.freshet.analysis.result.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A revision as the lists show it.
 *
 * @param stations how many take part
 */
public record CurveSummary(
        String region,
        String name,
        String variable,
        @Nullable String duration,
        long revision,
        Status status,
        int stations,
        @Nullable Selection selected,
        List<Warning> warnings,
        String updatedAt) {

    static CurveSummary of(Result result, long revision, Instant time) {
        return new CurveSummary(
                result.region(),
                result.name(),
                result.variable(),
                result.duration(),
                revision,
                result.status(),
                result.stations().size(),
                result.selected(),
                result.warnings(),
                time.toString());
    }
}
