package org.freshet.statistics.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.moments.Weights;

/** Seeded properties. Each try goes through every method with every distribution. */
class FitPropertiesTest {
    private static final List<Method> METHODS = Stream.concat(
                    Stream.of("L", "PL", "PL-WANG", "LH1", "LH2", "LH3", "LH4"),
                    IntStream.range(0, 25).mapToObj(i -> "TL" + i / 5 + i % 5))
            .map(Method::parse)
            .toList();

    private static Distribution member(Family family, double k, double h) {
        return switch (family) {
            case GEV, GLO, GPA -> family.of(1, 0.2, k);
            case GNO -> family.of(1, 0.2, 2 * k);
            case PE3 -> family.of(1, 0.2, -6 * k);
            case KAP -> family.of(1, 0.2, k, h);
            case WAK -> family.of(0.5, 1, 4 + 2 * h, 0.2, -k);
            case GUM, EXP, LOG, NOR -> family.of(1, 0.2);
        };
    }

    /** τ5 of a Wakeby, from the closed form of its L-moments. */
    private static double wakebyT5(List<Double> p) {
        double b = p.get(2);
        double d = p.get(4);
        double first = p.get(1) / ((1 + b) * (2 + b));
        double second = p.get(3) / ((1 - d) * (2 - d));
        return (first * (1 - b) * (2 - b) * (3 - b) / ((3 + b) * (4 + b) * (5 + b))
                        + second * (1 + d) * (2 + d) * (3 + d) / ((3 - d) * (4 - d) * (5 - d)))
                / (first + second);
    }

    @Property(tries = 12, seed = "1")
    void fittingADistributionsOwnMomentsReturnsIt(
            @ForAll @DoubleRange(min = -0.45, max = 0.3) double k,
            @ForAll @DoubleRange(min = -0.2, max = 1) double h,
            @ForAll @IntRange(min = 0, max = 8) int censored) {
        for (Method method : METHODS) {
            Pool pool = Pool.of(List.of(method.weights(25, censored), method.weights(60, 2)));
            for (Family family : Family.values()) {
                Distribution member = member(family, k, h);
                Distribution truth =
                        member.rescaled(0, 1 / Method.L.weights(5, 0).of(member).l1());
                Profile own = pool.profile(truth);
                Fit fit = RegionalFit.of(
                        family,
                        pool,
                        new Ratios(
                                own.t(),
                                own.t3(),
                                own.t4(),
                                family == Family.WAK ? wakebyT5(truth.parameters()) : null));

                if (family == Family.WAK && !pool.weights().get(1).isOrdinary()) {
                    assertThat(fit).isEqualTo(new Fit.Failure("Wakeby is fitted by L-moments only"));
                } else if (family == Family.KAP && isAboveTheGloCurve(pool, own)) {
                    // There two kappas share their moments, so neither is the fit. Trimming the top brings some usual
                    // ones there.
                    assertThat(fit)
                            .isInstanceOfSatisfying(
                                    Fit.Failure.class,
                                    failure -> assertThat(failure.reason()).contains("above the GLO curve"));
                } else {
                    assertThat(fit).as("%s %s", method, truth).isInstanceOf(Fit.Found.class);
                    assertThat(numbers(fit.orElseThrow()))
                            .as("%s %s", method, truth)
                            .containsExactly(numbers(truth), within(1e-8));
                }
            }
        }
    }

    @Property(tries = 12, seed = "2")
    void fittedQuantilesRiseAndScaleWithTheUnit(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 1e6) double unit) {
        double[] values = sample(seed);
        double[] converted = Arrays.stream(values).map(v -> v * unit).toArray();
        for (Method method : METHODS) {
            Weights weights = method.weights(values.length, 3);
            Pool pool = Pool.of(List.of(weights));
            assertThat(weights.of(converted).l1())
                    .isCloseTo(unit * weights.of(values).l1(), withinPercentage(1e-10));
            for (Family family : Family.values()) {
                Fit fit = RegionalFit.of(family, pool, weights.of(values).ratios());
                Fit other = RegionalFit.of(family, pool, weights.of(converted).ratios());

                assertThat(other).hasSameClassAs(fit);
                if (fit instanceof Fit.Found found) {
                    double[] growth = growth(found.distribution());
                    assertThat(growth).as("%s %s", method, found).isSorted();
                    assertThat(growth[0]).isLessThan(growth[growth.length - 1]);
                    assertThat(growth(other.orElseThrow()))
                            .as("%s %s", method, found)
                            .containsExactly(growth, within(1e-6));
                }
            }
        }
    }

    @Property(tries = 50, seed = "3")
    void partialMomentsWithNothingCensoredAndTl00AreLMoments(@ForAll long seed) {
        double[] x = sample(seed);
        // The definition: half the mean distance between two values.
        double l2 = Arrays.stream(x)
                        .flatMap(a -> Arrays.stream(x).map(b -> Math.abs(a - b)))
                        .sum()
                / (2.0 * x.length * (x.length - 1));
        Moments ordinary = Method.L.weights(x.length, 0).of(x);

        assertThat(ordinary.l2()).isCloseTo(l2, withinPercentage(1e-10));
        for (String method : List.of("PL", "PL-WANG", "TL00")) {
            assertThat(Method.parse(method).weights(x.length, 0).of(x)).isEqualTo(ordinary);
            assertThat(Method.parse(method).weights(x.length, 0)).isEqualTo(Method.L.weights(x.length, 0));
        }
    }

    private static boolean isAboveTheGloCurve(Pool pool, Profile own) {
        return own.t4()
                > ShapeRange.of(Family.GLO).solve(pool, own.t3()).orElseThrow().t4();
    }

    private static double[] sample(long seed) {
        return new SplittableRandom(seed)
                .doubles(60, 1e-9, 1)
                .map(Family.GEV.of(50, 12, -0.1)::quantile)
                .toArray();
    }

    private static double[] numbers(Distribution distribution) {
        return distribution.parameters().stream().mapToDouble(p -> p).toArray();
    }

    private static double[] growth(Distribution curve) {
        return DoubleStream.of(0.1, 0.5, 0.8, 0.9, 0.99, 0.999)
                .map(curve::quantile)
                .toArray();
    }
}
