package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.pooling.Status;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;
import org.freshet.analysis.warnings.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real and synthetic regions against lmomRFA (L) and an independent implementation (the other methods). */
class ReferenceTest {

    @ParameterizedTest
    @CsvSource({
        "houston-1d, L, L, 1e-4",
        "panhandle-7d, L, L, 1e-4",
        "kansas-peaks, L, L, 1e-4",
        "houston-1d, other, PL, 1e-6",
        "houston-1d, other, PL-WANG, 1e-6",
        "houston-1d, other, LH1, 1e-6",
        "houston-1d, other, LH2, 1e-6",
        "houston-1d, other, LH3, 1e-6",
        "houston-1d, other, LH4, 1e-6",
        "houston-1d, other, TL11, 1e-6",
        "panhandle-7d, other, PL, 1e-6",
        "panhandle-7d, other, PL-WANG, 1e-6",
        "panhandle-7d, other, LH1, 1e-6",
        "panhandle-7d, other, LH2, 1e-6",
        "panhandle-7d, other, LH3, 1e-6",
        "panhandle-7d, other, LH4, 1e-6",
        "panhandle-7d, other, TL11, 1e-6"
    })
    void agreesWithTheReference(String data, String file, String method, double growthTolerance) throws IOException {
        JsonNode expected =
                Regions.reference(data + "." + file + ".json").get("methods").get(method);
        assertAgreement(Regions.shared(data), method, expected, growthTolerance);
    }

    @Test
    void aSyntheticRegionAgreesWithTheReference() throws IOException {
        JsonNode expected = Json.mapper()
                .readTree(getClass().getResourceAsStream("/synthetic.L.json"))
                .get("methods")
                .get("L");
        assertAgreement(Regions.synthetic(), "L", expected, 1e-4);
    }

    private static void assertAgreement(List<Series> data, String method, JsonNode expected, double growthTolerance) {
        JsonNode actual = analyse(data, method, "auto");

        SoftAssertions softly = new SoftAssertions();
        assertThat(actual.get("sites")).hasSameSizeAs(expected.get("sites"));
        for (JsonNode site : expected.get("sites")) {
            JsonNode ours = actual.get("sites")
                    .valueStream()
                    .filter(s -> s.get("station").equals(site.get("station")))
                    .findFirst()
                    .orElseThrow();
            close(
                    softly,
                    site.get("station").asText(),
                    ours,
                    site,
                    1e-8,
                    0,
                    "n",
                    "censored",
                    "t",
                    "t3",
                    "t4",
                    "discordancy");
            close(softly, site.get("station").asText(), ours, site, 0, 1e-8, "l1");
        }
        close(softly, "average", actual.get("average"), expected.get("average"), 1e-8, 0, "t", "t3", "t4");
        close(softly, "H", actual.get("heterogeneity"), expected.get("heterogeneity"), 0.1, 0.04, "h1", "h2", "h3");
        for (int i = 0; i < expected.path("kappa").size(); i++) {
            softly.assertThat(actual.at("/heterogeneity/simulatedFrom/parameters/" + i)
                            .asDouble())
                    .isCloseTo(expected.get("kappa").get(i).asDouble(), within(1e-4));
        }
        for (var entry : expected.get("fits").properties()) {
            String name = entry.getKey();
            // The reference has bounds for some fits that are not accepted; pinning one has it simulated.
            boolean pin = entry.getValue().at("/growth/0").has("rmse");
            JsonNode fit =
                    (pin ? analyse(data, method, name) : actual).get("fits").get(name);
            close(softly, name, fit, entry.getValue(), 0.1, 0.04, "z");
            close(softly, name, fit, entry.getValue(), growthTolerance, 0, "location", "scale", "shape");
            for (var index : entry.getValue().path("index").properties()) {
                close(
                        softly,
                        name,
                        fit.get("index"),
                        entry.getValue().get("index"),
                        0,
                        growthTolerance,
                        index.getKey());
            }
            compareGrowth(softly, name, fit.get("growth"), entry.getValue().get("growth"), growthTolerance);
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"GEV", "GLO", "GNO", "GPA", "PE3"})
    void boundsOfACorrelatedRegionAgreeWithTheReference(String family) throws IOException {
        List<StationSummary> stations = IntStream.range(0, 15)
                .mapToObj(i -> new StationSummary("s" + i, 40, 0, 1.0, 0.22, 0.22, 0.16))
                .toList();
        Result result = Regions.analyseSummaries(
                stations, "{'methods': ['L'], 'distribution': '" + family + "', 'correlation': 0.4, 'spread': 0}");

        SoftAssertions softly = new SoftAssertions();
        JsonNode expected = Json.mapper()
                .readTree(getClass().getResourceAsStream("/correlated.L.json"))
                .get("growth")
                .get(family);
        compareGrowth(
                softly, family, Json.mapper().valueToTree(result.selected().growth()), expected, 1e-4);
        softly.assertAll();
    }

    @Test
    void houstonIsAGevByDefault() throws IOException {
        Result result = Regions.analyse(Regions.shared("houston-1d"), "{}");

        assertThat(result.selected().method()).isEqualTo("PL");
        assertThat(result.selected().distribution()).isEqualTo("GEV");
        GrowthFactor century = Regions.at(100, result.selected().growth());
        assertThat(century.value()).isCloseTo(3.085, within(5e-4));
        // The stations are strongly correlated, so the bounds must be wider than the reference's independent ones.
        assertThat(result.provenance().correlation()).isGreaterThan(0.3);
        assertThat(century.lower()).isLessThan(2.9);
        assertThat(century.upper()).isGreaterThan(3.4);
    }

    @Test
    void kansasListsItsShortRecordsAndLeadsWithItsHeterogeneity() throws IOException {
        Result result = Regions.analyse(Regions.shared("kansas-peaks"), "{'repetitions': 1000}");

        assertThat(result.status()).isEqualTo(Status.COMPLETE);
        assertThat(result.excluded())
                .hasSize(291 - 235)
                .allMatch(e -> e.reason().contains("at least 10"));
        assertThat(result.warnings().get(0).code()).isEqualTo("heterogeneous");
        assertThat(result.warnings().get(0).severity()).isEqualTo(Warning.Severity.CRITICAL);
    }

    private static JsonNode analyse(List<Series> data, String method, String distribution) {
        String settings = "{'methods': ['%s'], 'distribution': '%s', 'correlation': 0, 'spread': 0}"
                .formatted(method, distribution);
        return Json.mapper()
                .valueToTree(Regions.analyse(data, settings).methods().get(method));
    }

    private static void compareGrowth(
            SoftAssertions softly, String name, JsonNode actual, JsonNode expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            String label = name + " at " + expected.get(i).get("returnPeriod");
            close(softly, label, actual.get(i), expected.get(i), 0, tolerance, "returnPeriod", "value");
            close(softly, label, actual.get(i), expected.get(i), 0, 0.015, "lower", "upper");
            close(softly, label, actual.get(i), expected.get(i), 0, 0.05, "rmse");
        }
    }

    /** Compares those of the fields that the reference has. */
    private static void close(
            SoftAssertions softly,
            String label,
            JsonNode actual,
            JsonNode expected,
            double absolute,
            double relative,
            String... fields) {
        for (String field : fields) {
            if (expected.has(field)) {
                double wanted = expected.get(field).asDouble();
                double found = actual.path(field).isNumber() ? actual.get(field).asDouble() : Double.NaN;
                softly.assertThat(found)
                        .as("%s: %s", label, field)
                        .isCloseTo(wanted, within(absolute + relative * Math.abs(wanted)));
            }
        }
    }
}
