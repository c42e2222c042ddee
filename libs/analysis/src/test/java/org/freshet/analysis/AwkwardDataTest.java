package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.analysis.pooling.Exclusion;
import org.freshet.analysis.pooling.Heterogeneity;
import org.freshet.analysis.pooling.Status;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.FitResult;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;
import org.freshet.statistics.distributions.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that break other tools. The expected figures are those of R's lmom. */
class AwkwardDataTest {
    private static final double[] SKEWED = {31, 35, 38, 42, 45, 51, 58, 67, 84, 130};
    private static final String QUICK = "{'repetitions': 500}";

    private static Result alone(String settings, double... values) {
        return Regions.analyse(List.of(Regions.series("a", values)), settings);
    }

    /** The parameters in the data's unit. */
    private static double[] parameters(Result result, String family) {
        FitResult fit = result.methods().get("L").fits().get(family);
        double index = fit.index().get("a");
        return new double[] {fit.location() * index, fit.scale() * index, fit.shape()};
    }

    @Test
    void aHeavyTailHasANegativeShape() {
        Result result = alone("{'distribution': 'GEV', 'repetitions': 500}", SKEWED);

        assertThat(parameters(result, "GEV")).containsExactly(new double[] {41.8557, 14.0375, -0.374388}, within(5e-5));
        assertThat(result.stations().get(0).design().get(5).value()).isCloseTo(214.22, within(0.005));
    }

    @Test
    void oneStationHasACurveButNoDOrH() {
        Result result = alone(QUICK, SKEWED);

        assertThat(result.status()).isEqualTo(Status.COMPLETE);
        assertThat(result.methods().get("L").sites().get(0).discordancy()).isNull();
        assertThat(result.methods().get("L").heterogeneity().h1()).isNull();
        assertThat(Regions.codes(result)).contains("discordancy-undefined", "single-station");
    }

    @Test
    void multiplesOfOneSeriesHaveACurveButNoD() {
        List<Series> series = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> Regions.series(
                        "s" + i, Arrays.stream(SKEWED).map(v -> v * i * 1.1).toArray()))
                .toList();
        Result result = Regions.analyse(series, QUICK);

        assertThat(result.selected().growth()).allMatch(g -> g.lower() < g.value() && g.value() < g.upper());
        assertThat(result.methods().get("L").sites()).allMatch(site -> site.discordancy() == null);
        assertThat(result.provenance().correlation()).isEqualTo(0.95);
    }

    @Test
    void zeroSkewIsAnOrdinaryCase() {
        Result result = alone("{'minimumRecord': 5, 'repetitions': 500}", 10, 20, 30, 40, 50);

        assertThat(parameters(result, "PE3")).containsExactly(new double[] {30, 17.7245, 0}, within(5e-5));
        assertThat(parameters(result, "GNO")).containsExactly(new double[] {30, 17.7245, 0}, within(5e-5));
        assertThat(parameters(result, "GLO")).containsExactly(new double[] {30, 10, 0}, within(1e-9));
    }

    @Test
    void aValueAboveTheFittedBoundIsAWarning() {
        Result result = alone(
                "{'minimumRecord': 5, 'methods': ['L'], 'distribution': 'PE3', 'repetitions': 500}",
                20,
                61,
                74,
                82,
                88,
                91,
                95,
                97);

        // lmom's approximation of the skew is good to 5e-5 of its value.
        assertThat(parameters(result, "PE3")).containsExactly(new double[] {76, 30.9367, -2.95894}, within(5e-4));
        assertThat(Regions.codes(result)).contains("above-upper-bound");
    }

    @Test
    void aboveTheGloCurveTheSimulationIsFromGlo() {
        Result result = alone("{'methods': ['L'], 'repetitions': 500}", 10, 48, 49, 50, 50, 51, 52, 53, 54, 120);

        assertThat(result.methods().get("L").heterogeneity().simulatedFrom().distribution())
                .isEqualTo(Family.GLO);
        assertThat(Regions.codes(result)).contains("kappa-fallback");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.08", "0, -0.24"})
    void aKappaThatRunsAwayHasAStatedFallback(double t3, double t4) {
        List<StationSummary> stations = IntStream.range(0, 6)
                .mapToObj(i -> new StationSummary("s" + i, 30, 0, 10.0, 0.2, t3, t4))
                .toList();
        Result result = Regions.analyseSummaries(stations, QUICK);

        Heterogeneity.Parent parent = result.methods().get("L").heterogeneity().simulatedFrom();
        assertThat(parent.distribution()).isEqualTo(Family.GPA);
        assertThat(parent.fallback()).contains("run away");
        assertThat(result.status()).isEqualTo(Status.COMPLETE);
        assertThat(Regions.codes(result)).contains("kappa-fallback", "no-acceptable-fit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{'methods': ['L'], 'censoring': 'none'}"})
    void stationsWithoutVariationAreExcludedByName(String settings) {
        Result result = Regions.analyse(
                List.of(
                        Regions.series("good", SKEWED),
                        Regions.series("flat", 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7),
                        Regions.series("dry", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 12)),
                settings);

        assertThat(result.excluded()).extracting(Exclusion::station).containsExactly("dry", "flat");
        assertThat(result.status()).isEqualTo(Status.COMPLETE);
    }

    @Test
    void aRegionWithoutDataSaysWhy() {
        Result result = Analysis.run(
                Regions.region(List.of("absent", "short"), "{}"), List.of(Regions.series("short", 1, 2, 3)));

        assertThat(result.status()).isEqualTo(Status.INSUFFICIENT_DATA);
        assertThat(result.selected()).isNull();
        assertThat(result.excluded().get(0).reason()).contains("no values");
        assertThat(result.excluded().get(1).reason()).contains("has 3 values");
    }
}
