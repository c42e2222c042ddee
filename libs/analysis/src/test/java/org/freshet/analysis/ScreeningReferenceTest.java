package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.freshet.analysis.screening.ScreeningStage;
import org.freshet.analysis.screening.TestResult;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.screening.CensoringRule;
import org.freshet.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Screening against R's stats and MGBT. */
class ScreeningReferenceTest {

    @ParameterizedTest
    @ValueSource(strings = {"panhandle-7d", "kansas-peaks"})
    void agreesWithR(String data) throws IOException {
        Map<String, Series> series =
                Regions.shared(data).stream().collect(Collectors.toMap(s -> s.id().station(), s -> s));
        SoftAssertions softly = new SoftAssertions();
        List<Map<String, String>> rows = Regions.table(SharedData.file("reference/" + data + ".screening.csv"));
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            Series one = series.get(row.get("station"));
            Map<String, TestResult> tests = ScreeningStage.screen(one).tests();
            for (String key : List.of("mannKendall", "spearman", "mannWhitney", "lagOne", "ljungBox")) {
                double statistic = Double.parseDouble(row.get(key));
                softly.assertThat(tests.get(key).statistic())
                        .as("%s %s", row.get("station"), key)
                        .isCloseTo(statistic, within(1e-8 * Math.max(1, statistic)));
                softly.assertThat(tests.get(key).p())
                        .as("%s %s p", row.get("station"), key)
                        .isCloseTo(Double.parseDouble(row.get(key + "_p")), within(1e-8));
            }
            softly.assertThat(CensoringRule.MULTIPLE_GRUBBS_BECK.censored(one.values()))
                    .as("%s low outliers", row.get("station"))
                    .isEqualTo(Integer.parseInt(row.get("multipleGrubbsBeck")));
        }
        softly.assertAll();
    }
}
