package org.freshet.statistics.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({
        "KAP, PL, 0, KAP", "KAP, TL11, 0.06, KAP", "KAP, LH2, 0.5, GLO", "KAP, L, 0.3, GLO",
        "GUM, PL, 0.15, GUM", "NOR, LH2, 0.15, NOR", "WAK, L, 0.17, WAK", "WAK, L, -0.1, GPA"
    })
    void aFamilyWithoutATableGivesTheExactFitOrThatOfItsEdge(Family family, String method, double t4, Family found) {
        Pool pool = Pool.of(List.of(
                Method.parse(method).weights(30, 0), Method.parse(method).weights(45, 4)));
        Distribution near = family.of(
                List.of(0.8, 0.3, family == Family.WAK ? 2 : -0.1, 0.2, 0.1).subList(0, family.parameterCount()));
        Refitter refitter = Refitter.of(near, pool, PROBABILITIES, 0, 0.7).get();

        for (double t3 = 0.17; t3 < 0.24; t3 += 0.0171) {
            Distribution exact =
                    RegionalFit.of(found, pool, new Ratios(0.15, t3, t4, 0.07)).orElseThrow();
            assertThat(refitter.fit(new double[] {0.15, t3, t4, 0.07})).isTrue();
            assertThat(refitter.curve().family()).isEqualTo(found);
            assertThat(refitter.growth(1)).isCloseTo(exact.quantile(PROBABILITIES.get(1)), withinPercentage(1e-3));
            assertThat(refitter.firstMoment(1))
                    .isCloseTo(pool.weights().get(1).of(exact).l1(), withinPercentage(1e-4));
        }
    }

    @Test
    void theQuickKappaIsTheExactOneInBothTailsAndNearZeroShapes() {
        List<Double> shapes = List.of(-0.9, -1e-3, -1e-9, 0.0, 2e-4, 0.4);
        for (double k : shapes) {
            for (double h : shapes) {
                for (double logit = -60; logit <= 60; logit += 0.7) {
                    Probability p = Probability.ofLogit(logit);
                    double exact = Family.KAP.of(0, 1, k, h).quantile(p);
                    assertThat(KappaRefit.quantile(p, k, h)).isCloseTo(exact, within(1e-11 * (1 + Math.abs(exact))));
                }
            }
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
