package org.freshet.analysis.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A station that takes part in the region.
 *
 * @param grubbsBeck null for a station known only by its moments
 * @param index null, and the design values empty, where there is no curve or no mean
 */
public record StationResult(
        String station,
        int n,
        @Nullable String unit,
        @Nullable Outliers grubbsBeck,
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
        return new StationResult(station, n, unit, grubbsBeck, tests, own, values);
    }

    public StationResult withDesign(List<DesignValue> values) {
        return new StationResult(station, n, unit, grubbsBeck, tests, index, values);
    }
}
