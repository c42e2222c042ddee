package org.freshet.analysis.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.pooling.StationFacts;
import org.freshet.analysis.screening.Outliers;
import org.freshet.analysis.screening.TestResult;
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

    static StationResult of(StationFacts facts, @Nullable Double index, List<DesignValue> design) {
        return new StationResult(
                facts.station(),
                facts.n(),
                facts.unit(),
                facts.yearRule(),
                facts.grubbsBeck(),
                facts.suspect(),
                facts.tests(),
                index,
                design);
    }
}
