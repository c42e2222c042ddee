package org.freshet.analysis.pooling;

import java.util.List;
import java.util.Map;
import org.freshet.analysis.screening.Outliers;
import org.freshet.analysis.screening.TestResult;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.YearRule;
import org.jspecify.annotations.Nullable;

/**
 * What a station's own record says, before there is a curve.
 *
 * @param grubbsBeck null for a station known only by its moments
 * @param suspect values that look like slips of the unit or of typing
 */
public record StationFacts(
        String station,
        int n,
        @Nullable String unit,
        @Nullable YearRule yearRule,
        @Nullable Outliers grubbsBeck,
        List<Maximum> suspect,
        Map<String, TestResult> tests) {}
