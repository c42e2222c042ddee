package org.freshet.statistics.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {

    @Test
    void aLongRecordDoesNotOverflow() {
        Moments moments = Method.L
                .weights(1300, 0)
                .of(IntStream.rangeClosed(1, 1300).asDoubleStream().toArray());

        assertThat(moments.l1()).isCloseTo(650.5, within(1e-9));
        assertThat(moments.l2()).isCloseTo(1301 / 6.0, within(1e-9));
        assertThat(moments.t3()).isCloseTo(0, within(1e-12));
        assertThat(moments.t4()).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "TL11, 45.71818182, 7.55454545, 0.84848485, 1.83712121",
        "LH2, 79.52727273, 17.50303030, 7.65404040, 4.65530303"
    })
    void trimmedMomentsAreThoseOfLmom(String method, double l1, double l2, double l3, double l4) {
        Moments m =
                Method.parse(method).weights(12, 0).of(new double[] {31, 35, 38, 42, 45, 51, 58, 67, 84, 130, 12, 3});

        assertThat(new double[] {m.l1(), m.l2(), m.l3(), m.l4()})
                .containsExactly(new double[] {l1, l2, l3, l4}, within(1e-8));
    }

    @Test
    void zerosAreData() {
        Moments moments = Method.L.weights(10, 0).of(new double[] {0, 0, 12, 30, 45, 80, 150, 210, 400, 950});

        assertThat(moments.l1()).isCloseTo(187.7, within(1e-9));
        assertThat(moments.l2()).isCloseTo(141.5, within(1e-9));
    }

    @Test
    void partialMomentsIgnoreTheCensoredValues() {
        Weights weights = Method.PL.weights(8, 2);
        Moments moments = weights.of(new double[] {0, 1, 30, 32, 37, 41, 50, 80});

        assertThat(moments.l1()).isCloseTo(45, within(1e-12));
        // B1 has the weights 2 to 7, which sum to 27.
        assertThat(moments.l2()).isCloseTo((60 + 96 + 148 + 205 + 300 + 560) / 27.0 - 45, within(1e-12));
        assertThat(weights.of(new double[] {28, 29, 30, 32, 37, 41, 50, 80})).isEqualTo(moments);
    }

    /** The expected order statistics of the exponential are sums of reciprocals, which makes this exact. */
    @ParameterizedTest
    @CsvSource({
        "PL, 10, 1",
        "PL, 10, 5",
        "PL, 30, 3",
        "PL, 53, 26",
        "PL, 168, 33",
        "PL, 1300, 600",
        "L, 20, 0",
        "LH4, 20, 0",
        "TL13, 12, 0",
        "TL44, 30, 0"
    })
    void populationMomentsAreTheExactExpectationOfTheSampleMoments(String method, int n, int censored) {
        double[] expectedOrderStatistics = new double[n];
        for (int i = 0; i < n; i++) {
            expectedOrderStatistics[i] = (i == 0 ? 0 : expectedOrderStatistics[i - 1]) + 1.0 / (n - i);
        }
        Weights weights = Method.parse(method).weights(n, censored);
        Moments expected = weights.of(expectedOrderStatistics);
        Moments population = weights.of(Family.GPA.of(0, 1, 0));

        assertThat(population.l1()).isCloseTo(expected.l1(), within(1e-10));
        assertThat(population.l2()).isCloseTo(expected.l2(), within(1e-10));
        assertThat(population.l3()).isCloseTo(expected.l3(), within(1e-10));
        assertThat(population.l4()).isCloseTo(expected.l4(), within(1e-10));
    }

    /** The closed forms of Hosking and Wallis (1997), A.5 and A.7. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.96, -0.5, -0.01, 0.3, 0.96})
    void quadratureMeetsTheClosedFormsInHeavyTails(double k) {
        Moments pareto = Method.L.weights(10, 0).of(Family.GPA.of(0, 1, k));
        Moments logistic = Method.L.weights(10, 0).of(Family.GLO.of(0, 1, k));

        assertThat(pareto.l1()).isCloseTo(1 / (1 + k), withinPercentage(1e-7));
        assertThat(pareto.t3()).isCloseTo((1 - k) / (3 + k), within(1e-10));
        assertThat(logistic.l2()).isCloseTo(k * Math.PI / Math.sin(k * Math.PI), withinPercentage(1e-7));
        assertThat(logistic.t4()).isCloseTo((1 + 5 * k * k) / 6, within(1e-10));
    }
}
