package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.freshet.analysis.options.Given;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.questions.InfluenceQuestion;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.ungauged.Site;
import org.freshet.analysis.ungauged.UngaugedResult;
import org.freshet.analysis.warnings.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic gauges on a grid, whose means are exactly 3·area^0.7. */
class UngaugedTest {
    private final List<Series> series = new ArrayList<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Result region;

    UngaugedTest() {
        Random random = new Random(1);
        for (int i = 0; i < 9; i++) {
            double area = 10 * Math.pow(2, i * 4 % 9);
            double[] values = DoubleStream.generate(() -> 1 - 0.3 * Math.log(-Math.log(random.nextDouble())))
                    .limit(30)
                    .toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            series.add(Regions.series(
                    "g" + i,
                    Arrays.stream(values)
                            .map(value -> 3 * Math.pow(area, 0.7) * value / mean)
                            .toArray()));
            places.put("g" + i, Place.of(Math.floor(i / 3.0), i % 3.0, null, Map.of("Area (km2)", area)));
        }
        region = Regions.analyse(series, "{'methods':['L'],'repetitions':1000}");
    }

    @Test
    void anExactIndexLeavesOnlyTheCurvesError() {
        UngaugedResult result = UngaugedResult.of(site("at", "area=100,latitude=1,longitude=1"), region, places);

        double index = 3 * Math.pow(100, 0.7);
        assertThat(result.index().value()).isCloseTo(index, within(1e-9));
        assertThat(result.design().get(5).upper())
                .isCloseTo(index * region.selected().growth().get(5).upper(), within(1e-9));
        assertThat(result.warnings()).noneMatch(warning -> warning.code().equals("outside-range"));
    }

    @Test
    void aGivenErrorWidensTheBounds() {
        UngaugedResult.Row sure = UngaugedResult.of(site("index", "50", "indexError", "0"), region, places)
                .design()
                .get(5);
        UngaugedResult.Row unsure = UngaugedResult.of(site("index", "50", "indexError", "10"), region, places)
                .design()
                .get(5);

        assertThat(unsure.value()).isEqualTo(sure.value());
        assertThat(unsure.lower()).isLessThan(0.85 * sure.lower());
        assertThatThrownBy(() -> site("index", "50")).hasMessageContaining("standard error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"area=5000", "latitude=9,longitude=1"})
    void aSiteBeyondTheGaugesGetsACriticalWarning(String at) {
        assertThat(UngaugedResult.of(site("at", at), region, places).warnings())
                .anyMatch(warning ->
                        warning.code().equals("outside-range") && warning.severity() == Warning.Severity.CRITICAL);
    }

    @Test
    void aRegionOfInfluenceTakesTheNearestUpToItsTarget() {
        assertThat(InfluenceQuestion.of(
                                site("at", "latitude=0.4,longitude=0.4"),
                                100,
                                series,
                                places,
                                Regions.settings("{'repetitions':200}"))
                        .answer()
                        .stations())
                .containsExactly("g0", "g1", "g3", "g4");
        assertThatThrownBy(() -> InfluenceQuestion.of(site("at", "area=100"), 500, series, places, Settings.defaults()))
                .hasMessageContaining("have 270");
    }

    @Test
    void theIntervalFactorMultipliesAGivenIndexToo() {
        Result daily = Regions.analyse(series, "{'methods':['L'],'repetitions':1000,'intervalFactor':1.13}");
        Site site = site("index", "50", "indexError", "10");

        UngaugedResult.Row plain =
                UngaugedResult.of(site, region, places).design().get(5);
        UngaugedResult result = UngaugedResult.of(site, daily, places);

        assertThat(result.index().value()).isCloseTo(56.5, Offset.offset(1e-12));
        assertThat(result.design().get(5).value() / plain.value()).isCloseTo(1.13, Offset.offset(1e-12));
        assertThat(result.design().get(5).upper() / plain.upper()).isCloseTo(1.13, Offset.offset(1e-12));
        assertThat(result.warnings()).map(Warning::code).contains("interval-factor");
    }

    @Test
    void anAttributeThatTheGaugesLackIsNamed() {
        assertThatThrownBy(() -> UngaugedResult.of(site("at", "slope=2"), region, places))
                .hasMessageContaining("'slope', which none of the stations has");
        assertThatThrownBy(() ->
                        UngaugedResult.of(site("at", "latitude=1,longitude=1"), region, Map.of("g0", places.get("g0"))))
                .hasMessageContaining("at least 4 stations");
    }

    private static Site site(String... options) {
        return Site.of(Given.ofText(
                Site.OPTIONS,
                IntStream.range(0, options.length / 2)
                        .boxed()
                        .collect(Collectors.toMap(i -> options[2 * i], i -> options[2 * i + 1]))));
    }
}
