package org.freshet.statistics.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract for every distribution, on the cases of R's lmom 3.2. */
class DistributionContractTest {
    private static final JsonNode REFERENCE = load();

    private static JsonNode load() {
        try (InputStream in = DistributionContractTest.class.getResourceAsStream("/reference/distributions.json")) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Arguments> cases() {

        return REFERENCE
                .get("cases")
                .valueStream()
                .map(c -> Arguments.of(
                        Family.valueOf(c.get("distribution").asText()).of(numbers(c.get("parameters"))),
                        numbers(c.get("quantiles")),
                        numbers(c.get("l1_l2_t3_t4"))));
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasTheReferenceQuantilesAndMoments(Distribution distribution, double[] quantiles, double[] moments) {
        double[] probabilities = numbers(REFERENCE.get("probabilities"));
        for (int i = 0; i < quantiles.length; i++) {
            assertThat(distribution.quantile(probabilities[i]))
                    .isCloseTo(quantiles[i], within(1e-9 * (1 + Math.abs(quantiles[i]))));
        }
        Moments ours = Method.L.weights(10, 0).of(distribution);
        // lmom approximates the ratios of these two, to about 1e-6.
        double tolerance = Set.of(Family.GNO, Family.PE3).contains(distribution.family()) ? 2e-6 : 1e-9;
        assertThat(ours.l1()).isCloseTo(moments[0], within(1e-8));
        assertThat(ours.l2()).isCloseTo(moments[1], within(1e-8));
        assertThat(ours.t3()).isCloseTo(moments[2], within(tolerance));
        assertThat(ours.t4()).isCloseTo(moments[3], within(tolerance));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theDistributionFunctionInvertsTheQuantileFunction(Distribution distribution) {
        for (double tail : new double[] {1e-3, 0.1, 0.4}) {
            double low = distribution.quantile(Probability.of(tail));
            double high = distribution.quantile(Probability.ofExceedance(tail));
            // Where values crowd at a bound, a double no longer tells their probabilities apart.
            if (low - distribution.quantile(0) > 1e-7) {
                assertThat(distribution.probability(low).below()).isCloseTo(tail, withinPercentage(1e-5));
            }
            if (distribution.quantile(1) - high > 1e-7) {
                assertThat(distribution.probability(high).above()).isCloseTo(tail, withinPercentage(1e-5));
            }
        }
        assertThat(distribution
                        .probability(Math.max(-1e200, distribution.quantile(0) - 1))
                        .below())
                .isCloseTo(0, within(1e-100));
        assertThat(distribution
                        .probability(Math.min(1e200, distribution.quantile(1) + 1))
                        .above())
                .isCloseTo(0, within(1e-100));
    }

    @ParameterizedTest
    @EnumSource(names = {"GEV", "GLO", "GNO", "GPA", "PE3"})
    void aShapeNearZeroKeepsItsPrecision(Family family) {
        for (double f : new double[] {1e-9, 0.3, 0.999_999}) {
            double atZero = family.of(0, 1, 0).quantile(f);
            assertThat(family.of(0, 1, 1e-13).quantile(f)).isCloseTo(atZero, within(1e-10));
            assertThat(family.of(0, 1, -1e-300).quantile(f)).isCloseTo(atZero, within(1e-14));
        }
    }

    @Test
    void farTailsKeepTheirPrecision() {
        Probability rare = Probability.ofExceedance(1e-20);
        assertThat(Family.GEV.of(0, 1, 0).quantile(rare)).isCloseTo(20 * Math.log(10), within(1e-12));
        assertThat(Family.GPA.of(0, 1, -0.5).quantile(rare)).isCloseTo(2e10 - 2, withinPercentage(1e-11));
        // PE3 with a skew of 2 is the exponential.
        assertThat(Family.PE3.of(1, 1, 2).quantile(rare)).isCloseTo(20 * Math.log(10), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0099, 0.0101, 0.05, 0.7, 4, 20})
    void pearsonQuantilesAreThoseOfTheGammaDistribution(double skew) {
        double shape = 4 / (skew * skew);
        for (double tail : new double[] {1e-12, 1e-3, 0.3, 0.9}) {
            double expected = (GammaDistribution.of(shape, 1).inverseSurvivalProbability(tail) - shape) * skew / 2;
            assertThat(Family.PE3.of(0, 1, skew).quantile(Probability.ofExceedance(tail)))
                    .isCloseTo(expected, within(1e-9));
            assertThat(Family.PE3.of(0, 1, -skew).quantile(tail)).isCloseTo(-expected, within(1e-9));
        }
    }

    @Test
    void refusesParametersThatAreNoDistribution() {
        assertThatThrownBy(() -> Family.GEV.of(0, Double.NaN, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Family.GEV.of(0, 0, 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Family.KAP.of(0, 1, 0)).isInstanceOf(IllegalArgumentException.class);
    }
}
