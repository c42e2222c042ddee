package org.freshet.analysis.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.YearRule;
import org.jspecify.annotations.Nullable;

/**
 * A station that takes part in the region.
 *
 * @param yearRule absent where the source does not say how its years were cut
 * @param suspect values that look like slips of the unit or of typing; they take part like any other
 * @param grubbsBeck null for a station known only by its moments
 * @param index null, and the design values empty, where there is no curve or no mean
 */
public record StationResult(
        String station,
        int n,
        @Nullable String unit,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable YearRule yearRule,
        @Nullable Outliers grubbsBeck,
        List<Maximum> suspect,
        Map<String, TestResult> tests,
        @Nullable Double index,
        List<DesignValue> design) {

    /** With its index under a fit, and the design values that follow, still without bounds. */
    public StationResult withCurve(FitResult fit) {
        Double own = fit.index().get(station);
        if (own == null) {
            return this;
        }
        List<DesignValue> values = fit.growth().stream()
                .map(factor ->
                        new DesignValue(factor.returnPeriod(), factor.probability(), own * factor.value(), null, null))
                .toList();
        return new StationResult(station, n, unit, yearRule, grubbsBeck, suspect, tests, own, values);
    }

    public StationResult withDesign(List<DesignValue> values) {
        return new StationResult(station, n, unit, yearRule, grubbsBeck, suspect, tests, index, values);
    }
}
