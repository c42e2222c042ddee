package org.freshet.local.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The expected figures are those printed in the studies. */
class MethodsOnTheCommandLineTest {
    private static final Path EXAMPLES = SharedData.projectRoot().resolve("examples");
    private static final String QUICK = "--repetitions=300";

    @Test
    void aRegionColumnGivesAResultForEachGroup() throws IOException {
        Outcome outcome = run(
                "",
                "analyse",
                EXAMPLES.resolve("shahzadi2013-L.csv"),
                "--region-column=Region",
                "--method=L",
                "--format=json",
                QUICK);

        assertThat(outcome.err()).contains("Saidu Sharif", "Khanpur");
        assertThat(outcome.json()
                        .valueStream()
                        .map(result -> result.get("region").asText()))
                .containsExactly("1", "2", "3");
        assertThat(outcome.json()
                        .valueStream()
                        .mapToDouble(
                                result -> result.at("/methods/L/fits/GEV/shape").asDouble())
                        .toArray())
                .containsExactly(new double[] {-0.101, -0.151, -0.195}, within(0.002));
        assertThat(run("", "analyse", EXAMPLES.resolve("shahzadi2013-L.csv"), "--region-column=zone")
                        .err())
                .contains("no column 'zone'");
    }

    @Test
    void atSiteTakesATableOfSummaries() throws IOException {
        Outcome outcome = run(
                "",
                "analyse",
                EXAMPLES.resolve("ahmad2016-L.csv"),
                "--at-site",
                "--station=Karachi",
                "--distribution=GEV",
                "--format=json",
                QUICK);

        assertThat(outcome.json().get("atSite")).hasSize(1);
        assertThat(outcome.json().at("/atSite/0/selected/design/5/value").asDouble())
                .isCloseTo(177.1, within(0.1));
        assertThat(outcome.json().at("/atSite/0/regional/0/design")).hasSize(9);
    }

    @Test
    void theReportShowsScreeningTheComparisonAndASiteOnItsOwn() throws IOException {
        Path rainfall = EXAMPLES.resolve("synthetic-rainfall.csv");
        Outcome outcome = run(
                "",
                "analyse",
                rainfall,
                "--compare",
                "--at-site",
                "--station=synthetic-Imphal",
                "--distribution=GUM",
                QUICK);

        assertThat(outcome.out())
                .contains(
                        "Screening: p-values",
                        "The best estimator",
                        "At site synthetic-Imphal",
                        "GEV under LH4",
                        "Best by AD");
        assertThat(run("", "analyse", rainfall, "--distribution=GUM").exitCode())
                .isEqualTo(2);
    }

    @Test
    void monthlyTotalsAreKeptAsTheSample() throws IOException {
        String months = IntStream.range(0, 168)
                .mapToObj(i -> "a," + (2000 + i / 12) + "," + (i % 12 + 1) + "," + (1 + i * 37 % 168) + "\n")
                .collect(Collectors.joining("", "station,year,month,value\n", ""));

        JsonNode result = run(months, "analyse", "-", "--sample=monthly", "--format=json", QUICK)
                .json();

        assertThat(result.at("/methods/PL/sites/0/censored").asInt()).isEqualTo(16);
        assertThat(result.at("/selected/growth/0/probability").asDouble()).isCloseTo(23 / 24.0, within(1e-15));
        assertThat(run(months, "maxima", "-", "--sample=monthly").out()).isEqualTo(months);
    }

    @Test
    void aCensoredColumnChangesAPartialFit() throws IOException {
        String table = "station,n,t,t3,t4,censored\na,40,0.2,0.25,0.18,%d\n";
        String pointer = "/methods/PL/fits/GLO/shape";

        // With nothing censored the shape of GLO is -t3. Censoring raises t3, so the same t3 means a lighter tail.
        assertThat(run(table.formatted(0), "analyse", "-", "--format=json", QUICK)
                        .json()
                        .at(pointer)
                        .asDouble())
                .isCloseTo(-0.25, within(1e-9));
        assertThat(run(table.formatted(6), "analyse", "-", "--format=json", QUICK)
                        .json()
                        .at(pointer)
                        .asDouble())
                .isGreaterThan(-0.2);
    }

    private static Outcome run(String input, Object... args) {
        return Outcome.of(Map.of(), input, args);
    }
}
