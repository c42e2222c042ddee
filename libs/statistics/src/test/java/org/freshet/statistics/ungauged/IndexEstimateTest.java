package org.freshet.statistics.ungauged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndexEstimateTest {
    private static final double[] FLOWS = {9.1, 22, 31, 64, 110, 240, 355};

    /** R 4.2: lm(log(q) ~ log(a)), its 90% prediction interval at 5000, and seven refits that each leave one out. */
    @Test
    void theRegressionIsRs() {
        List<double[]> areas = DoubleStream.of(12, 35, 80, 150, 420, 900, 2100)
                .mapToObj(area -> new double[] {Math.log(area)})
                .toList();

        IndexEstimate index = IndexRegression.predict(areas, FLOWS, new double[] {Math.log(5000)})
                .orElseThrow();

        assertThat(index.value()).isCloseTo(713.3718388, within(1e-6));
        assertThat(index.leaveOneOutError()).isCloseTo(0.1426800669, within(1e-9));
        assertThat(index.bound(1, 1, -1, 0.9)).isCloseTo(509.8110346, within(1e-5));
        assertThat(index.bound(1, 1, 1, 0.9)).isCloseTo(998.2117802, within(1e-5));
    }

    @Test
    void predictorsThatDependOnEachOtherGiveNothing() {
        assertThat(IndexRegression.predict(
                        IntStream.range(0, 7)
                                .mapToObj(i -> new double[] {i, 2 * i + 1})
                                .toList(),
                        FLOWS,
                        new double[] {1, 3}))
                .isEmpty();
    }

    /** Half-widths of 0.3 and 0.4 give 0.5. The normal distribution's 95% point is 1.644854. */
    @Test
    void theTwoErrorsAddAsSquares() {
        double relative = Math.sqrt(Math.expm1(Math.pow(0.3 / 1.644854, 2)));

        assertThat(IndexEstimate.given(10, 10 * relative).bound(2, 2 * Math.exp(0.4), 1, 0.9))
                .isCloseTo(20 * Math.exp(0.5), within(1e-4));
    }

    /** The gauges lie 1, 1, 2 and 2 degrees away, so their weights are as 4, 4, 1 and 1. */
    @Test
    void distanceWeightsFallWithTheSquare() {
        List<Position> gauges =
                List.of(new Position(1, 0), new Position(-1, 0), new Position(0, 2), new Position(0, -2));
        Position origin = new Position(0, 0);

        assertThat(DistanceWeighting.predict(gauges, new double[] {1, 1, 32, 32}, origin)
                        .value())
                .isCloseTo(2, within(1e-3));
        assertThat(origin.kilometresTo(gauges.get(0))).isCloseTo(111.195, within(1e-3));
        assertThat(List.of(origin, new Position(0.6, 1)))
                .map(place -> place.isAmong(gauges))
                .containsExactly(true, false);
    }
}
