package org.freshet.statistics.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;
import org.freshet.statistics.moments.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tuned kernel against a plain, exact version of it. */
class KernelsTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 16, 17, 31, 64, 65, 125, 700})
    void theNetworkSortsEveryLane(int n) {
        Random random = new Random(n);
        int[][] rows = new int[n][];
        Arrays.setAll(rows, i -> random.ints(Blocks.LANES, 0, Integer.MAX_VALUE).toArray());
        int[][] expected = IntStream.range(0, Blocks.LANES)
                .mapToObj(lane -> column(rows, lane).sorted().toArray())
                .toArray(int[][]::new);

        SortingNetwork.sort(rows, n);

        for (int lane = 0; lane < Blocks.LANES; lane++) {
            assertThat(column(rows, lane).toArray()).isEqualTo(expected[lane]);
        }
    }

    @Test
    void everyLaneIsCommonsRngsXoshiroThroughTheInverseNormal() {
        UniformRandomProvider seeds = new Streams(3).open();
        List<XoShiRo128PlusPlus> plain = Stream.generate(
                        () -> new XoShiRo128PlusPlus(seeds.ints(4).toArray()))
                .limit(Blocks.LANES)
                .toList();
        UniformLanes tuned = new UniformLanes();
        int[] uniforms = new int[Blocks.LANES];
        tuned.start(new Streams(3));
        int[] scores = new int[Blocks.LANES];
        NormalDistribution normal = NormalDistribution.of(0, 1);

        for (int draw = 0; draw < 200; draw++) {
            tuned.next(uniforms);
            new NormalScores(1).convert(uniforms, scores);
            double[] exact = plain.stream()
                    .mapToDouble(lane -> normal.inverseCumulativeProbability(((lane.nextInt() >>> 1) + 0.5) / 0x1p31))
                    .toArray();
            assertThat(Arrays.stream(scores)
                            .mapToDouble(score -> score / QuantileTable.KEYS_PER_UNIT)
                            .toArray())
                    .containsExactly(exact, within(2e-4));
        }
    }

    private static IntStream column(int[][] rows, int lane) {
        return Arrays.stream(rows).mapToInt(row -> row[lane]);
    }

    static Stream<Distribution> curves() {
        return Stream.of(
                Family.GEV.of(0.7, 0.2, -0.5),
                Family.GLO.of(0.9, 0.2, -0.2),
                Family.GNO.of(0.8, 0.4, -1.2),
                Family.GPA.of(0.5, 0.6, 0.3),
                Family.PE3.of(1, 0.5, 3),
                Family.KAP.of(0.7, 0.3, -0.2, 0.4));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void sampledMomentsAreThoseOfTheExactQuantiles(Distribution curve) {
        assertExactMoments(curve, 0);
        assertExactMoments(curve, 0.4);
    }

    private static void assertExactMoments(Distribution curve, double correlation) {
        Gauge gauge = Gauge.ofLength("a", 40);
        Weights weights = Method.PL.weights(40, 3);
        RegionSampler sampler = new RegionSampler(List.of(gauge), correlation, new Streams(7));
        double[][] tuned = new double[4][Blocks.LANES];

        sampler.draw(gauge);
        sampler.moments(new QuantileTable(curve), weights, tuned);

        for (int lane = 0; lane < Blocks.LANES; lane++) {
            Moments exact = weights.of(Arrays.stream(sampler.scores(lane, 40))
                    .map(z -> curve.quantile(Probability.ofNormalScore(z)))
                    .toArray());
            assertThat(tuned[0][lane]).isCloseTo(exact.l1(), withinPercentage(0.01));
            assertThat(tuned[1][lane]).isCloseTo(exact.l2(), withinPercentage(0.01));
            assertThat(tuned[2][lane] / tuned[1][lane]).isCloseTo(exact.t3(), within(1e-4));
            assertThat(tuned[3][lane] / tuned[1][lane]).isCloseTo(exact.t4(), within(1e-4));
        }
    }

    @Test
    void pooledErrorsAreThoseOfAllPairs() {
        double[] estimates = new Random(1).doubles(1000, 1.5, 3).sorted().toArray();
        double[] truths = {1.9, 2.1, 2.3, 2.5};
        double[] ratios = Arrays.stream(estimates)
                .flatMap(q -> Arrays.stream(truths).map(t -> q / t))
                .sorted()
                .toArray();

        GrowthError error = GrowthError.of(estimates, truths, 0.9);

        assertThat(error.bias()).isCloseTo(Arrays.stream(ratios).average().orElseThrow() - 1, within(1e-12));
        assertThat(error.rmse())
                .isCloseTo(
                        Math.sqrt(Arrays.stream(ratios)
                                .map(r -> (r - 1) * (r - 1))
                                .average()
                                .orElseThrow()),
                        within(1e-12));
        assertThat(error.interval().low()).isCloseTo(ratios[199], within(1e-9));
        assertThat(error.interval().high()).isCloseTo(ratios[3799], within(1e-9));
    }
}
