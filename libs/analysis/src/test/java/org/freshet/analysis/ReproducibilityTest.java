package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.freshet.analysis.accuracy.AccuracyStage;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.moments.MomentsStage;
import org.freshet.analysis.moments.SeriesMoments;
import org.freshet.analysis.pooling.FittedRegion;
import org.freshet.analysis.pooling.RegionalStage;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.screening.ScreenedSeries;
import org.freshet.analysis.screening.ScreeningStage;
import org.freshet.analysis.series.Series;
import org.junit.jupiter.api.Test;

class ReproducibilityTest {
    private static final String SETTINGS = "{'repetitions': 1500}";

    @Test
    void orderAndThreadsChangeNothing() throws Exception {
        List<Series> series = Regions.synthetic();
        List<Series> shuffled = new ArrayList<>(series);
        Collections.shuffle(shuffled, new Random(1));

        assertThat(inThreads(5, shuffled)).isEqualTo(inThreads(1, series));
    }

    private static Result inThreads(int threads, List<Series> series) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> Regions.analyse(series, SETTINGS)).get();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void passingEveryStageThroughJsonChangesNothing() throws IOException {
        List<Series> series = Regions.synthetic();
        List<SeriesMoments> moments = new ArrayList<>();
        for (Series one : series) {
            moments.add(copy(
                    MomentsStage.summarise(copy(ScreeningStage.screen(copy(one, Series.class)), ScreenedSeries.class)),
                    SeriesMoments.class));
        }
        Region region = copy(Regions.regionOf(series, SETTINGS), Region.class);

        Result piped = copy(
                Result.of(AccuracyStage.assess(copy(RegionalStage.fit(region, moments), FittedRegion.class)), null),
                Result.class);

        assertThat(new String(Json.write(piped), StandardCharsets.UTF_8))
                .isEqualTo(new String(Json.write(Regions.analyse(series, SETTINGS)), StandardCharsets.UTF_8));
    }

    private static <T> T copy(T value, Class<T> type) throws IOException {
        return Json.read(Json.write(value), type);
    }

    @Test
    void theSeedMovesTheBoundsButNotTheCurve() throws IOException {
        List<Series> series = Regions.synthetic();
        GrowthFactor one = Regions.at(
                100,
                Regions.analyse(series, "{'distribution': 'GEV', 'seed': 1}")
                        .selected()
                        .growth());
        GrowthFactor two = Regions.at(
                100,
                Regions.analyse(series, "{'distribution': 'GEV', 'seed': 2}")
                        .selected()
                        .growth());

        assertThat(two.value()).isEqualTo(one.value());
        assertThat(two.upper()).isNotEqualTo(one.upper()).isCloseTo(one.upper(), withinPercentage(1.5));
    }

    @Test
    void theDigestFollowsTheDataAndTheSettings() {
        List<Series> before = List.of(Regions.series("a", 1, 2, 3));

        assertThat(digest(before, "{}"))
                .isEqualTo(digest(before, "{'seed': '1', 'methods': ['pl', 'L']}"))
                .isNotEqualTo(digest(before, "{'seed': 2}"))
                .isNotEqualTo(digest(List.of(Regions.series("a", 1, 2, 3.0000001)), "{}"));
    }

    private static String digest(List<Series> series, String settings) {
        return Regions.analyse(series, settings).provenance().inputDigest();
    }
}
