package org.freshet.statistics.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrubbsBeckTest {

    /** The upper 0.05/m point of Student's t put into the formula, by R's qt. */
    @ParameterizedTest
    @CsvSource({"3, 1.1531181", "10, 2.1760684", "50, 2.9569748", "120, 3.2706324", "1300, 3.9426701"})
    void theCriticalDeviateIsTheFivePercentPoint(int m, double expected) {
        assertThat(GrubbsBeck.criticalDeviate(m)).isCloseTo(expected, within(1e-6));
    }

    /** Ahmad et al. (2019), equation 3, whose first exponent is misprinted. */
    @Test
    void theCriticalDeviateFollowsThePublishedPolynomial() {
        for (int m = 10; m <= 120; m++) {
            double published = -5.2269
                    + 8.768 * Math.pow(m, 0.25)
                    - 3.8063 * Math.sqrt(m)
                    + 0.8011 * Math.pow(m, 0.75)
                    - 0.0656 * m;
            assertThat(GrubbsBeck.criticalDeviate(m)).isCloseTo(published, within(0.002));
        }
    }

    @Test
    void zerosAreLowOutliers() {
        GrubbsBeck test = GrubbsBeck.of(new double[] {0, 0, 12, 30, 45, 80, 150, 210, 400, 950});

        assertThat(test.low()).isEqualTo(2);
        assertThat(test.high()).isZero();
    }

    @Test
    void findsOutliersOnBothSides() {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(1, 2500), IntStream.range(0, 30).mapToDouble(i -> 40 + i))
                .toArray();

        assertThat(GrubbsBeck.of(values).low()).isEqualTo(1);
        assertThat(GrubbsBeck.of(values).high()).isEqualTo(1);
    }

    @Test
    void equalValuesAreNoOutliersAndTwoGiveNoBounds() {
        assertThat(GrubbsBeck.of(new double[] {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1})
                        .low())
                .isZero();
        assertThat(GrubbsBeck.of(new double[] {0, 3, 4})).isEqualTo(new GrubbsBeck(null, 1, 0));
    }
}
