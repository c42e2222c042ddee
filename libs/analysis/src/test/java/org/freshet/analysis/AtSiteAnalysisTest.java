package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.freshet.analysis.accuracy.Estimator;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.pooling.Status;
import org.freshet.analysis.result.SiteFit;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.screening.TestResult;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.sites.AtSiteAnalysis;
import org.freshet.analysis.warnings.Warning;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures are from R's lmom and stats. */
class AtSiteAnalysisTest {
    private static final double[] SKEWED = {31, 35, 38, 42, 45, 51, 58, 67, 84, 130};
    private static final SiteResult ALL =
            analyse(Regions.series("a", SKEWED), AtSiteAnalysis.METHODS, "{'repetitions': 500}");

    private static SiteResult analyse(Series series, List<Method> methods, String settings) {
        SiteResult result = AtSiteAnalysis.of(series, methods, Regions.settings(settings));
        assertThat(Json.write(result)).isNotEmpty();
        return result;
    }

    private static SiteFit fit(SiteResult result, String distribution) {
        return result.fits().stream()
                .filter(f -> f.estimator().equals(new Estimator(Method.L, Family.valueOf(distribution))))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "GUM, 44.8408303 22.9709110",
        "EXP, 26.2555556 31.8444444",
        "LOG, 58.1 15.9222222",
        "NOR, 58.1 28.2214041",
        "KAP, 36.66095201 17.41137187 -0.30173499 0.52476120",
        "WAK, 26.2314324 60.5176942 11.5951271 19.9819712 0.2616694"
    })
    void fitsAreThoseOfLmom(String distribution, String parameters) {
        assertThat(fit(ALL, distribution).parameters().stream()
                        .mapToDouble(p -> p)
                        .toArray())
                .containsExactly(
                        Stream.of(parameters.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-4));
    }

    @Test
    void criteriaAndQuantiles() {
        Map<String, TestResult> criteria = fit(ALL, "GEV").criteria();

        assertThat(criteria.get("kolmogorovSmirnov").statistic()).isCloseTo(0.0827561082, within(1e-6));
        assertThat(criteria.get("andersonDarling").statistic()).isCloseTo(0.1206818348, within(1e-6));
        assertThat(criteria.get("rmse").statistic()).isCloseTo(0.0214306315, within(1e-6));
        assertThat(fit(ALL, "WAK").quantiles().get(0).value()).isCloseTo(46.635, within(5e-4));
    }

    @Test
    void everyMethodAndDistributionIsAFitOrANamedFailure() {
        assertThat(ALL.fits().size() + ALL.failedFits().size()).isEqualTo(8 * 11);
        assertThat(ALL.failedFits())
                .anyMatch(f -> f.method().toString().equals("LH1")
                        && f.distribution() == Family.WAK
                        && f.reason().contains("L-moments only"));
        SiteFit chosen = ALL.fits().stream()
                .filter(f -> f.estimator()
                        .equals(new Estimator(
                                ALL.selected().method(), ALL.selected().distribution())))
                .findFirst()
                .orElseThrow();
        assertThat(ALL.fits()).allMatch(other -> other.rankSum() >= chosen.rankSum());
        assertThat(ALL.best()).containsOnlyKeys("kolmogorovSmirnov", "andersonDarling", "rmse");
        assertThat(ALL.selected().design()).allMatch(v -> v.lower() < v.value() && v.value() < v.upper());
    }

    @Test
    void tenTimesTheDataGivesTenTimesEveryQuantile() {
        SiteResult scaled = analyse(
                Regions.series("a", Arrays.stream(SKEWED).map(v -> 10 * v).toArray()),
                AtSiteAnalysis.METHODS,
                "{'repetitions': 500}");

        assertThat(scaled.fits()).hasSameSizeAs(ALL.fits());
        for (int i = 0; i < ALL.fits().size(); i++) {
            for (int p = 0; p < 9; p++) {
                assertThat(scaled.fits().get(i).quantiles().get(p).value())
                        .isCloseTo(10 * ALL.fits().get(i).quantiles().get(p).value(), withinPercentage(1e-6));
            }
        }
    }

    /** 20,000 refitted samples in R give 0.430 and 0.518. The tables for known parameters give above 0.8. */
    @Test
    void pValuesComeFromABootstrapThatRefits() throws IOException {
        Series vega = Regions.shared("panhandle-7d").stream()
                .filter(s -> s.id().station().equals("vega"))
                .findFirst()
                .orElseThrow();
        Map<String, TestResult> criteria = fit(analyse(vega, List.of(Method.L), "{'repetitions': 500}"), "GUM")
                .criteria();

        assertThat(criteria.get("kolmogorovSmirnov").p()).isCloseTo(0.430, within(0.067)); // three standard errors
        assertThat(criteria.get("andersonDarling").p()).isCloseTo(0.518, within(0.067));
    }

    @Test
    void aFitThatLeavesOutAnObservationSaysSoAndHasNoAndersonDarling() {
        SiteResult result = analyse(
                Regions.series("a", 20, 61, 74, 82, 88, 91, 95, 97),
                List.of(Method.L),
                "{'minimumRecord': 5, 'distribution': 'PE3', 'repetitions': 500}");

        assertThat(fit(result, "PE3").aboveSupport()).isEqualTo(1);
        assertThat(fit(result, "PE3").criteria().get("andersonDarling").statistic())
                .isNull();
        assertThat(result.warnings().get(0).code()).isEqualTo("above-upper-bound");
    }

    @Test
    void aShortRecordSaysWhy() {
        SiteResult result = analyse(Regions.series("a", 1, 2, 3), AtSiteAnalysis.METHODS, "{}");

        assertThat(result.status()).isEqualTo(Status.INSUFFICIENT_DATA);
        assertThat(result.warnings().get(0).message()).contains("has 3 values");
    }

    @Test
    void itLeavesOutExcludedYearsAndAppliesTheIntervalFactor() {
        double[] withALeak = DoubleStream.concat(DoubleStream.of(SKEWED), DoubleStream.of(9999))
                .toArray();
        String settings =
                "{'repetitions': 200, 'intervalFactor': 1.13, 'exclusions': [{'station': 'a', 'year': %d, 'reason': 'A leak'}]}"
                        .formatted(1901 + SKEWED.length);

        SiteResult plain = analyse(Regions.series("a", SKEWED), List.of(Method.L), "{'repetitions': 200}");
        SiteResult adjusted = analyse(Regions.series("a", withALeak), List.of(Method.L), settings);

        assertThat(adjusted.n()).isEqualTo(SKEWED.length);
        assertThat(adjusted.selected().design().get(5).value()
                        / plain.selected().design().get(5).value())
                .isCloseTo(1.13, Offset.offset(1e-12));
        assertThat(adjusted.selected().design().get(5).lower()
                        / plain.selected().design().get(5).lower())
                .isCloseTo(1.13, Offset.offset(1e-12));
        assertThat(adjusted.warnings()).map(Warning::code).contains("interval-factor", "years-excluded");
    }
}
