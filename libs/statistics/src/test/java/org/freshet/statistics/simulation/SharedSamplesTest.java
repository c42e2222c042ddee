package org.freshet.statistics.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.RegionalFit;
import org.junit.jupiter.api.Test;

/** Simulating several experiments at once gives each the numbers that it has alone. */
class SharedSamplesTest {
    private static final List<Experiment> EXPERIMENTS = List.of(
            experiment(Method.L, 5, 0.3, 300, 1),
            experiment(Method.PL, 5, 0.3, 300, 1),
            experiment(Method.parse("LH2"), 5, 0.3, 300, 1),
            experiment(Method.L, 4, 0.3, 300, 1),
            experiment(Method.L, 5, 0, 300, 1),
            experiment(Method.L, 5, 0.3, 200, 1),
            experiment(Method.L, 5, 0.3, 300, 2));

    @Test
    void onlyThoseThatDifferInNothingButTheirPoolsShare() {
        assertThat(Experiment.sharingSamples(EXPERIMENTS, any -> 9))
                .extracting(List::size)
                .containsExactly(3, 1, 1, 1, 1);
        assertThat(Experiment.sharingSamples(EXPERIMENTS, any -> 2))
                .extracting(List::size)
                .containsExactly(2, 1, 1, 1, 1, 1);
    }

    @Test
    void homogeneousRegionsAreTheSame() {
        var together = HomogeneousRegions.simulateAll(
                EXPERIMENTS.stream().collect(Collectors.toMap(one -> one, SharedSamplesTest::curveOf)));

        for (Experiment one : EXPERIMENTS) {
            assertThat(together).containsEntry(one, HomogeneousRegions.simulate(one, curveOf(one)));
        }
    }

    @Test
    void regionsForTheAccuracyAreTheSame() {
        Map<Experiment, List<SimulatedRegions.Request>> requests = EXPERIMENTS.stream()
                .collect(Collectors.toMap(
                        one -> one,
                        one -> List.of(
                                new SimulatedRegions.Request(Truth.of(curveOf(one), one.pool(), 0.02), 4, true))));

        var together = SimulatedRegions.drawAll(requests);

        requests.forEach((one, own) -> {
            SimulatedRegions alone = SimulatedRegions.draw(one, own).get(0);
            assertThat(together.get(one).get(0).averages).isDeepEqualTo(alone.averages);
            assertThat(together.get(one).get(0).firstMoments).isDeepEqualTo(alone.firstMoments);
        });
    }

    private static Distribution curveOf(Experiment one) {
        return RegionalFit.ofLMoments(Family.GEV, 0.2, 0.1 + 0.02 * EXPERIMENTS.indexOf(one));
    }

    private static Experiment experiment(Method method, int stations, double correlation, int repetitions, int seed) {
        return new Experiment(
                IntStream.range(0, stations)
                        .mapToObj(i -> Gauge.ofLength("s" + i, 20 + i))
                        .toList(),
                Pool.of(IntStream.range(0, stations)
                        .mapToObj(i -> method.weights(20 + i, i % 3))
                        .toList()),
                correlation,
                repetitions,
                new Streams(seed));
    }
}
