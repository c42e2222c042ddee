package org.freshet.statistics.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentilesTest {
    @ParameterizedTest
    @CsvSource({"100, 0.9, 5", "1000, 0.9, 50", "10000, 0.9, 500", "10000, 0.5, 2500", "10000, 0.999, 5"})
    void areTheValuesOfThoseRanks(int count, double confidence, int rank) {
        double[] random = new SplittableRandom(count).doubles(count).toArray();
        double[] sorted = Arrays.stream(random).sorted().toArray();
        double[] tied =
                Arrays.stream(random).map(value -> Math.floor(4 * value)).toArray();
        double[] unbounded = Arrays.stream(random)
                .map(value ->
                        value < 0.2 ? Double.NEGATIVE_INFINITY : value > 0.97 ? Double.POSITIVE_INFINITY : value - 0.5)
                .toArray();

        for (double[] values : List.of(random, sorted, tied, unbounded)) {
            double[] order = Arrays.stream(values).sorted().toArray();
            assertThat(Percentiles.central(values.clone(), confidence))
                    .isEqualTo(new RatioInterval(order[rank - 1], order[count - rank]));
        }
    }
}
