package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.pooling.Heterogeneity;
import org.freshet.analysis.pooling.SiteMoments;
import org.freshet.analysis.result.FitResult;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.StationSummary;
import org.freshet.analysis.sites.AtSiteAnalysis;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The five studies' results, from their printed station tables. The table in docs/validation.md has these figures. */
class PublishedStudiesTest {

    private static List<Map<String, String>> table(String name) throws IOException {
        return Regions.table(SharedData.projectRoot().resolve("examples/" + name + ".csv"));
    }

    private static StationSummary summary(Map<String, String> row, Integer n) {
        return new StationSummary(
                row.get("station"),
                n == null ? Integer.parseInt(row.get("n")) : n,
                0,
                row.containsKey("mean") ? Double.valueOf(row.get("mean")) : null,
                Double.parseDouble(row.get("t")),
                Double.parseDouble(row.get("t3")),
                Double.parseDouble(row.get("t4")));
    }

    private static Result analyse(List<Map<String, String>> rows, String method, Integer n) {
        return Regions.analyseSummaries(
                rows.stream().map(row -> summary(row, n)).toList(), "{'methods': ['" + method + "']}");
    }

    private static void assertParameters(FitResult fit, double... published) {
        assertThat(new double[] {fit.location(), fit.scale(), fit.shape()}).containsExactly(published, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        "shahzadi2013-L, L, 0.01",
        "khan2017-L, L, 0.1",
        "khan2017-PL, PL, 0.04",
        "ahmad2019-L, L, 0.01",
        "bora2017-L, L, 0.01",
        "bora2017-LH2, LH2, 0.01",
        "bora2017-LH4, LH4, 0.01"
    })
    void discordancy(String name, String method, double tolerance) throws IOException {
        List<Map<String, String>> rows = table(name);
        Map<String, Double> ours = analyse(rows, method, null).methods().get(method).sites().stream()
                .collect(Collectors.toMap(SiteMoments::station, SiteMoments::discordancy));

        assertThat(rows)
                .hasSameSizeAs(ours.keySet())
                .allSatisfy(row -> assertThat(ours.get(row.get("station")))
                        .isCloseTo(Double.parseDouble(row.get("published_D")), within(tolerance)));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.763, 0.345, -0.101, 0.95, -0.49, 0.054",
        "2, 0.797, 0.270, -0.151, 0.92, -0.23, 0.058",
        "3, 0.808, 0.236, -0.195, 0.34, 0.18, 0.043"
    })
    void shahzadi2013(String region, double location, double scale, double shape, double h1, double z, double awd)
            throws IOException {
        MethodResult result = analyse(
                        table("shahzadi2013-L").stream()
                                .filter(row -> row.get("region").equals(region))
                                .toList(),
                        "L",
                        null)
                .methods()
                .get("L");

        assertParameters(result.fits().get("GEV"), location, scale, shape);
        assertThat(result.heterogeneity().h1()).isCloseTo(h1, within(0.2));
        assertThat(result.fits().get("GEV").z()).isCloseTo(z, within(0.15));
        assertThat(result.fits().get("GLO").awd()).isCloseTo(awd, within(0.002));
        if (region.equals("1")) {
            assertThat(Regions.at(100, result.fits().get("GEV").growth()).value())
                    .isCloseTo(2.785, within(0.002));
        }
    }

    @Test
    void khan2017() throws IOException {
        MethodResult monthly = analyse(table("khan2017-L"), "L", null).methods().get("L");
        assertParameters(monthly.fits().get("GEV"), 0.4660, 0.5644, -0.2751);
        assertParameters(monthly.fits().get("GNO"), 0.6671, 0.7565, -0.7594);
        assertParameters(monthly.fits().get("GPA"), -0.0551, 0.9944, -0.0575);
        assertThat(monthly.heterogeneity().h1()).isCloseTo(13, within(1.0));

        // The printed H and Z follow from a record of 14, the number of years.
        MethodResult printed = analyse(table("khan2017-L"), "L", 14).methods().get("L");
        Heterogeneity h = printed.heterogeneity();
        assertThat(new double[] {h.h1(), h.h2(), h.h3()})
                .containsExactly(new double[] {-0.41, -1.60, -2.89}, within(0.15));
        assertThat(Stream.of("GLO", "GEV", "GNO", "GPA")
                        .mapToDouble(f -> printed.fits().get(f).z())
                        .toArray())
                .containsExactly(new double[] {1.96, 1.38, 0.61, -0.42}, within(0.15));
    }

    @Test
    void ahmad2019() throws IOException {
        MethodResult result = analyse(table("ahmad2019-L"), "L", null).methods().get("L");

        assertThat(result.heterogeneity().h1()).isCloseTo(0.98, within(0.15));
        assertThat(result.fits().get("GNO").z()).isCloseTo(0.71, within(0.15));
        assertThat(result.fits().get("GPA").z()).isCloseTo(-0.83, within(0.15));
        assertParameters(result.fits().get("GNO"), 0.7540, 0.5207, -0.8013);
    }

    @Test
    void bora2017ByLMoments() throws IOException {
        Result result = analyse(table("bora2017-L"), "L", null);

        assertThat(result.selected().distribution()).isEqualTo("PE3");
        assertParameters(result.methods().get("L").fits().get("PE3"), 1.000, 0.302, 1.155);
        assertThat(Regions.at(100, result.selected().growth()).value()).isCloseTo(1.942, within(0.002));
        assertThat(result.methods().get("L").heterogeneity().h1()).isCloseTo(1.54, within(0.25));
    }

    @ParameterizedTest
    @CsvSource({
        "LH2, 0.754, 0.141, -0.100, -0.03, 1.72",
        "LH3, 0.711, 0.141, -0.074, -1.20, 1.57",
        "LH4, 0.676, 0.143, -0.056, -0.38, 1.57"
    })
    void bora2017ByLhMoments(String method, double location, double scale, double shape, double z, double h1)
            throws IOException {
        Result result = analyse(table("bora2017-" + method), method, null);
        FitResult fit = result.methods().get(method).fits().get("GLO");
        // The study scales its curve to a first LH-moment of 1, and Freshet to a mean of 1.
        double first = Method.parse(method)
                .weights(30, 0)
                .of(Family.GLO.of(fit.parameters()))
                .l1();

        assertThat(result.selected().distribution()).isEqualTo("GLO");
        assertThat(new double[] {fit.location() / first, fit.scale() / first, fit.shape()})
                .containsExactly(new double[] {location, scale, shape}, within(0.002));
        assertThat(fit.z()).isCloseTo(z, within(0.15));
        assertThat(result.methods().get(method).heterogeneity().h1()).isCloseTo(h1, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"Karachi, 177.1", "Chillas, 127.1", "Chitral, 189.4"})
    void ahmad2016(String station, double century) throws IOException {
        Map<String, String> row = table("ahmad2016-L").stream()
                .filter(r -> r.get("station").equals(station))
                .findFirst()
                .orElseThrow();

        SiteResult result = AtSiteAnalysis.of(
                SeriesId.of(station, null, null),
                summary(row, null),
                Regions.settings("{'methods': ['L'], 'distribution': 'GEV', 'returnPeriods': [100]}"));

        assertThat(result.selected().design().get(0).value()).isCloseTo(century, within(0.1));
    }
}
