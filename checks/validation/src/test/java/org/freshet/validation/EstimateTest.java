package org.freshet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.moments.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {

    @ParameterizedTest
    @ValueSource(strings = {"L", "PL", "LH2"})
    void theStudyMeasuresWhatTheProductPublishes(String method) {
        Scenario scenario = new Scenario(20, 0.4, 0.025, true);
        List<Series> series = scenario.draw(scenario.truths(), new SplittableRandom(1));
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("distribution", "GEV").put("repetitions", 1000);
        json.putArray("methods").add(method);
        json.putArray("returnPeriods").add(100);
        Settings settings = Settings.fromJson(json);
        List<String> stations = series.stream().map(s -> s.id().station()).toList();

        Result result = Analysis.run(new Region("r", "r", stations, "maximum", null, settings), series);
        Estimate estimate = Estimate.of(series, Method.parse(method), settings);

        assertThat(estimate.growth()).isEqualTo(result.selected().growth().get(0));
        assertThat(estimate.design())
                .isEqualTo(
                        result.stations().stream().map(s -> s.design().get(0)).toList());
    }
}
