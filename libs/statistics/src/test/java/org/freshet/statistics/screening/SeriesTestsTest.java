package org.freshet.statistics.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The tests that the reference files lack. Expected values are from R, with each formula written out in full. */
class SeriesTestsTest {
    private static final double[] RISING = {12, 15, 11, 19, 15, 22, 18, 25, 17, 30, 28, 24, 35, 27};

    @Test
    void sensSlopeHeedsGapsInTheYears() {
        assertThat(Trend.senSlope(new double[] {1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 16}, RISING))
                .isCloseTo(1.25, within(1e-12));
    }

    @Test
    void pettitt() {
        Trend.ChangePoint change = Trend.pettitt(RISING).orElseThrow();

        assertThat(change.significance().statistic()).isEqualTo(43);
        assertThat(change.before()).isEqualTo(7);
        assertThat(change.significance().p()).isCloseTo(0.045944451, within(1e-9));
    }

    @Test
    void waldWolfowitz() {
        Significance test = Independence.waldWolfowitz(RISING).orElseThrow();

        assertThat(test.statistic()).isCloseTo(1.650243846, within(1e-9));
        assertThat(test.p()).isCloseTo(0.098893072, within(1e-9));
    }

    @Test
    void runsDropValuesAtTheMedian() {
        Significance test = Independence.runs(new double[] {1, 9, 5, 2, 8, 7, 5, 3, 4, 6, 0})
                .orElseThrow();

        assertThat(test.statistic()).isEqualTo(7);
        assertThat(test.p()).isCloseTo(0.260797977, within(1e-9));
    }

    @Test
    void theCorrelogramIsThatOfR() {
        assertThat(Independence.correlogram(RISING, 3).stream()
                        .mapToDouble(r -> r)
                        .toArray())
                .containsExactly(new double[] {0.4199975590, 0.5159882834, 0.2646915238}, within(1e-9));
    }

    @Test
    void aConstantSeriesHasNoTests() {
        double[] flat = {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1};

        assertThat(List.of(
                        Trend.mannKendall(flat),
                        Trend.spearman(flat),
                        Trend.mannWhitney(flat),
                        Trend.pettitt(flat),
                        Independence.waldWolfowitz(flat),
                        Independence.runs(flat),
                        Independence.lagOne(flat)))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void benjaminiHochbergStepsUp() {
        assertThat(Significance.discoveryLimit(new double[] {0.001, 0.03, 0.021, 0.2, 0.039}, 0.05))
                .hasValue(0.039);
        assertThat(Significance.discoveryLimit(new double[] {0.02, 0.3, 0.6, 0.9}, 0.05))
                .isEmpty();
    }
}
