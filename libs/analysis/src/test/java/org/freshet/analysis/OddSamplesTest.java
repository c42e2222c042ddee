package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.sites.AtSiteAnalysis;
import org.freshet.analysis.warnings.Warning;
import org.freshet.statistics.moments.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Short, tied and wild samples give a result with reasons: never an exception, and never a NaN. */
class OddSamplesTest {
    private static final List<String> METHODS = List.of("L", "PL", "PL-WANG", "LH1", "LH4", "TL11", "TL04", "TL44");
    private static final List<String> RULES = List.of("grubbs-beck", "multiple-grubbs-beck", "fraction:0.4", "none");
    private static final List<String> PINS = List.of("auto", "auto", "GEV", "PE3", "KAP", "WAK", "GPA");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("freshet.oddSamples", 40));
    }

    private static double[] sample(SplittableRandom random) {
        int kind = random.nextInt(6);
        return random.doubles(random.nextInt(8, 25), 1e-9, 1)
                .map(u -> switch (kind) {
                    case 0 -> Math.floor(3 * u);
                    case 1 -> Math.min(1e15, Math.pow(u, -3));
                    case 2 -> 1000 - Math.min(1000, 1 / u);
                    case 3 -> u < 0.5 ? 0 : 100 * u;
                    case 4 -> 1e9 + Math.floor(5 * u);
                    default -> 1e-6 * (u < 0.5 ? 1 + u : 50 + u);
                })
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void giveAResult(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Series> series = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(i -> Regions.series("s" + i, sample(random)))
                .toList();
        String method = METHODS.get(random.nextInt(METHODS.size()));
        String settings =
                "{'methods': ['%s'], 'censoring': '%s', 'distribution': '%s', 'repetitions': 100, 'compare': true}"
                        .formatted(
                                method, RULES.get(random.nextInt(RULES.size())), PINS.get(random.nextInt(PINS.size())));

        Result region = Regions.analyse(series, settings);
        SiteResult site = AtSiteAnalysis.of(series.get(0), List.of(Method.parse(method)), Regions.settings(settings));

        assertThat(Json.write(site)).isNotEmpty();
        if (region.selected() == null) {
            assertThat(region.warnings().get(0).severity()).isEqualTo(Warning.Severity.CRITICAL);
        } else {
            assertThat(region.selected().growth())
                    .extracting(GrowthFactor::value)
                    .isSorted();
            if (region.selected().growth().stream().anyMatch(g -> g.lower() == null || g.upper() == null)) {
                assertThat(Regions.codes(region)).contains("bound-undefined");
            }
        }
    }
}
