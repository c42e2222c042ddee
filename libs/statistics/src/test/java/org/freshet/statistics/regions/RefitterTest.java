package org.freshet.statistics.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tabulated refit against the exact root search. */
class RefitterTest {
    private static final List<Probability> PROBABILITIES =
            List.of(Probability.ofReturnPeriod(2), Probability.ofReturnPeriod(1000));

    @ParameterizedTest
    @EnumSource(names = {"GEV", "GLO", "GNO", "GPA", "PE3"})
    void givesTheExactFitOverAWideRangeOfShapes(Family family) {
        Pool pool = Pool.of(List.of(Method.PL.weights(30, 0), Method.PL.weights(45, 4), Method.PL.weights(20, 6)));
        Refitter refitter =
                Refitter.of(family.of(0, 1, 0), pool, PROBABILITIES, 0, 0.7).get();

        for (double t3 = 0; t3 < 0.7; t3 += 0.0371) {
            Distribution exact =
                    RegionalFit.of(family, pool, new Ratios(0.15, t3, 0.2)).orElseThrow();
            assertThat(refitter.fit(new double[] {0.15, t3})).isTrue();
            for (int p = 0; p < 2; p++) {
                assertThat(refitter.curve().quantile(PROBABILITIES.get(p)))
                        .isCloseTo(exact.quantile(PROBABILITIES.get(p)), withinPercentage(1e-3));
                assertThat(refitter.growth(p)).isCloseTo(exact.quantile(PROBABILITIES.get(p)), withinPercentage(1e-3));
            }
            assertThat(refitter.firstMoment(2))
                    .isCloseTo(pool.weights().get(2).of(exact).l1(), withinPercentage(1e-3));
        }
    }

    @Test
    void failsWhereTheExactFitDoes() {
        Pool pool = Pool.of(List.of(Method.L.weights(30, 0)));
        Refitter refitter = Refitter.of(Family.GEV.of(0, 1, 0), pool, PROBABILITIES, 0.1, 0.99)
                .get();

        assertThat(RegionalFit.of(Family.GEV, pool, new Ratios(0.2, 0.99, 0.9))).isInstanceOf(Fit.Failure.class);
        assertThat(refitter.fit(new double[] {0.2, 0.99})).isFalse();
        assertThat(refitter.fit(new double[] {-0.2, 0.2})).isFalse();
        assertThat(refitter.fit(new double[] {0.2, Double.NaN})).isFalse();
    }
}
