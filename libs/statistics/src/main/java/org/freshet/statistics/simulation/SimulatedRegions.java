package org.freshet.statistics.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.moments.Weights;

/**
 * The sample moments of many regions drawn from one {@link Truth}, ready to be refitted by {@link Accuracy}.
 *
 * <p>The simulation follows Hosking and Wallis (1997, table 6.1). In each repetition the true curves are dealt to the
 * stations in a new random order, as in regsimq of Hosking's lmomRFA, so that no curve is tied to a long or a short
 * record.
 */
public final class SimulatedRegions {
    private static final int LANES = Blocks.LANES;

    final Experiment experiment;
    final Truth truth;

    /** The regional t, t3 and so on, as [ratio][repetition]. */
    final double[][] averages;

    /** Each station's l1 as [station][repetition]; no rows unless asked for. */
    final float[][] firstMoments;

    /** Which true curve each station had, laid out like the first moments. */
    final char[][] places;

    private final QuantileTable table;

    /**
     * What to keep of the regions drawn from a truth.
     *
     * @param truth made for as many stations as the experiment has
     * @param moments how many moments the refits will need: 3 or 4, or 5 where all weights are those of L-moments
     * @param stations whether to keep what the stations' own bounds need, at six bytes for each station and repetition
     */
    public record Request(Truth truth, int moments, boolean stations) {}

    private SimulatedRegions(Experiment experiment, Request request) {
        Checkpoint.pass();
        this.experiment = experiment;
        truth = request.truth();
        table = new QuantileTable(truth.curve());
        averages = new double[request.moments() - 1][experiment.repetitions()];
        int kept = request.stations() ? experiment.pool().size() : 0;
        firstMoments = new float[kept][experiment.repetitions()];
        places = new char[kept][experiment.repetitions()];
    }

    /**
     * Draws the experiment's regions from each request's truth. Every request sees the same random numbers, whatever
     * the others are.
     *
     * @return the regions of each request, in their order
     * @throws IllegalArgumentException for more than 65,535 stations
     */
    public static List<SimulatedRegions> draw(Experiment experiment, List<Request> requests) {
        return Objects.requireNonNull(drawAll(Map.of(experiment, requests)).get(experiment));
    }

    /**
     * As {@link #draw} for each experiment and its requests. Those that differ only in their pools, as one region does
     * under several methods, are drawn once.
     */
    public static Map<Experiment, List<SimulatedRegions>> drawAll(Map<Experiment, List<Request>> requests) {
        Map<Experiment, List<SimulatedRegions>> drawn = new HashMap<>();
        requests.forEach((experiment, own) -> {
            if (experiment.pool().size() > Character.MAX_VALUE) {
                throw new IllegalArgumentException("a simulated region holds at most 65,535 stations");
            }
            drawn.put(
                    experiment,
                    own.parallelStream()
                            .map(r -> new SimulatedRegions(experiment, r))
                            .toList());
        });
        Experiment.sharingSamples(drawn.keySet(), any -> Integer.MAX_VALUE).stream()
                .map(group -> group.stream()
                        .flatMap(one -> Objects.requireNonNull(drawn.get(one)).stream())
                        .toList())
                .filter(all -> !all.isEmpty())
                .forEach(SimulatedRegions::fill);
        return drawn;
    }

    private static void fill(List<SimulatedRegions> all) {
        Experiment first = all.get(0).experiment;
        Blocks.forEach(first.repetitions(), block -> {
            RegionSampler sampler = first.sampler(block);
            char[][] places = shuffledPlaces(first, block);
            List<double[][]> moments = all.stream()
                    .map(r -> new double[r.averages.length + 1][LANES])
                    .toList();
            for (int station = 0; station < places.length; station++) {
                sampler.draw(first.gauges().get(station));
                for (int i = 0; i < all.size(); i++) {
                    SimulatedRegions one = all.get(i);
                    sampler.moments(one.table, one.experiment.pool().weights().get(station), moments.get(i));
                    one.add(block, station, places[station], moments.get(i));
                }
            }
        });
    }

    public Truth truth() {
        return truth;
    }

    /** Moments are linear, so those of a curve stretched about 1 follow from the curve's own and those of a constant. */
    private void add(Blocks.Block block, int station, char[] place, double[][] l) {
        double share = experiment.pool().share(station);
        Weights weights = experiment.pool().weights().get(station);
        for (int lane = 0; lane < block.count(); lane++) {
            int repetition = block.first() + lane;
            double stretch = truth.stretch(place[lane]);
            double l1 = stretch * l[0][lane] + (1 - stretch) * weights.sum(0);
            double l2 = stretch * l[1][lane] + (1 - stretch) * weights.sum(1);
            averages[0][repetition] += share * l2 / l1;
            for (int r = 1; r < averages.length; r++) {
                averages[r][repetition] += share * (stretch * l[r + 1][lane] + (1 - stretch) * weights.sum(r + 1)) / l2;
            }
            if (firstMoments.length > 0) {
                firstMoments[station][repetition] = (float) l1;
                places[station][repetition] = place[lane];
            }
        }
    }

    /** A random order of the true curves in each lane, as [station][lane], by the inside-out Fisher-Yates shuffle. */
    private static char[][] shuffledPlaces(Experiment experiment, Blocks.Block block) {
        UniformRandomProvider random =
                experiment.streams().of(block.number()).of("shuffle").open();
        char[][] places = new char[experiment.pool().size()][LANES];
        for (int i = 0; i < places.length; i++) {
            for (int lane = 0; lane < LANES; lane++) {
                int j = random.nextInt(i + 1);
                places[i][lane] = places[j][lane];
                places[j][lane] = (char) i;
            }
        }
        return places;
    }
}
