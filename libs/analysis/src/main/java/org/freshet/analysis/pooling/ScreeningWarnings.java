package org.freshet.analysis.pooling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.ScreeningTest;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.TestResult;
import org.freshet.analysis.result.Warning;
import org.freshet.analysis.result.Wording;
import org.freshet.statistics.screening.Significance;

/** What the screening tests say about a set of stations. */
public final class ScreeningWarnings {
    private static final double FALSE_DISCOVERY_RATE = 0.05;

    private ScreeningWarnings() {}

    /** With many stations some tests fail by chance, so each test is judged over all of them by Benjamini-Hochberg. */
    public static List<Warning> of(List<StationResult> stations) {
        List<Warning> warnings = new ArrayList<>();
        for (ScreeningTest test : ScreeningTest.values()) {
            Map<String, Double> pValues = new LinkedHashMap<>();
            for (StationResult station : stations) {
                Double p = station.tests()
                        .getOrDefault(test.key(), TestResult.UNDEFINED)
                        .p();
                if (p != null) {
                    pValues.put(station.station(), p);
                }
            }
            Significance.discoveryLimit(
                            pValues.values().stream().mapToDouble(p -> p).toArray(), FALSE_DISCOVERY_RATE)
                    .ifPresent(limit -> warnings.add(Warning.of(
                            "screening",
                            "Screening finds " + test.finding() + " at "
                                    + Wording.list(pValues.entrySet().stream()
                                            .filter(e -> e.getValue() <= limit)
                                            .map(Map.Entry::getKey)
                                            .toList())
                                    + ". The analysis assumes independent values from one unchanging distribution.")));
        }
        List<String> untested = stations.stream()
                .filter(station -> station.tests().values().stream().anyMatch(test -> test.p() == null))
                .map(StationResult::station)
                .toList();
        if (!untested.isEmpty()) {
            warnings.add(Warning.note(
                    "test-undefined",
                    "Some screening tests are undefined at " + Wording.list(untested) + ": they need from "
                            + ScreeningTest.FEWEST_VALUES + " to " + ScreeningTest.MOST_VALUES
                            + " values that vary enough."));
        }
        return warnings;
    }
}
