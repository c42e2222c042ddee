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

    public StationResult withDesign(@Nullable Double indexValue, List<DesignValue> values) {
        return new StationResult(station, n, unit, grubbsBeck, tests, indexValue, values);
    }
}
