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
