package org.freshet.statistics.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.regions.Pool;

/**
 * What chance alone does to the dispersion and to the regional t4 of a homogeneous region: the basis of the
 * heterogeneity measure H and the goodness-of-fit measure Z (Hosking and Wallis 1997, sections 4.3.3 and 5.2.3). The
 * first three components summarise those of {@link org.freshet.statistics.regions.Dispersion}, and the last the
 * regional average t4.
 */
public record HomogeneousRegions(Summary v1, Summary v2, Summary v3, Summary t4) {
    private static final int LANES = Blocks.LANES;

    /** A thread holds 6 kB for each station of each experiment that it simulates together. */
    private static final int STATIONS_TOGETHER = 1024;

    /** The mean and sample standard deviation over the repetitions in which the measure is finite. */
    public record Summary(double mean, double standardDeviation) {
        static Summary of(double[] values) {
            double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
            double mean = Arrays.stream(finite).sum() / finite.length;
            double squares =
                    Arrays.stream(finite).map(v -> (v - mean) * (v - mean)).sum();
            return new Summary(mean, Math.sqrt(squares / (finite.length - 1)));
        }

        /**
         * H = (V - mean)/sd for an observed V (Hosking and Wallis 1997, equation 4.5). It is not finite where the
         * standard deviation is 0, as for a single station.
         */
        public double standardise(double observed) {
            return (observed - mean) / standardDeviation;
        }

        /** The square of the mean plus that of the standard deviation. */
        public double meanSquare() {
            return mean * mean + standardDeviation * standardDeviation;
        }
    }

    /**
     * Draws every station of every repetition from one distribution, and takes its moments under the station's own
     * weights.
     *
     * @param experiment with a correlation of 0 for H and Z as Hosking and Wallis define them
     * @param parent usually that of a {@link org.freshet.statistics.regions.ParentDistribution}
     */
    public static HomogeneousRegions simulate(Experiment experiment, Distribution parent) {
        return together(List.of(experiment), List.of(new QuantileTable(parent))).get(0);
    }

    /**
     * As {@link #simulate} for each experiment and its parent. Those that differ only in their pools, as one region does
     * under several methods, are drawn once.
     */
    public static Map<Experiment, HomogeneousRegions> simulateAll(Map<Experiment, Distribution> parents) {
        Map<Experiment, HomogeneousRegions> simulated = new HashMap<>();
        for (List<Experiment> group : Experiment.sharingSamples(
                parents.keySet(), one -> STATIONS_TOGETHER / one.pool().size())) {
            List<HomogeneousRegions> results = together(
                    group,
                    group.stream()
                            .map(one -> new QuantileTable(Objects.requireNonNull(parents.get(one))))
                            .toList());
            IntStream.range(0, group.size()).forEach(i -> simulated.put(group.get(i), results.get(i)));
        }
        return simulated;
    }

    /**
     * Z = (τ4 - t4 + B4)/σ4, where B4 is the simulated regions' mean t4 less the observed one, and σ4 is the standard
     * deviation of their t4. A fit is commonly accepted where |Z| is at most 1.64, the 10% level for a homogeneous
     * region of independent stations.
     *
     * @param fittedT4 τ4 of a three-parameter fit, as from {@link org.freshet.statistics.regions.Profile#t4}
     * @param observedT4 the real region's average t4
     */
    public double goodnessOfFit(double fittedT4, double observedT4) {
        return (fittedT4 - observedT4 + (t4.mean() - observedT4)) / t4.standardDeviation();
    }

    private static List<HomogeneousRegions> together(List<Experiment> group, List<QuantileTable> parents) {
        int repetitions = group.get(0).repetitions();
        double[][][] measures = new double[group.size()][4][repetitions];
        Blocks.forEach(repetitions, block -> {
            double[][][][] ratios = ratios(group, parents, block);
            for (int e = 0; e < group.size(); e++) {
                double[][] lanes = measure(group.get(e).pool(), ratios[e]);
                for (int i = 0; i < lanes.length; i++) {
                    System.arraycopy(lanes[i], 0, measures[e][i], block.first(), block.count());
                }
            }
        });
        return Stream.of(measures)
                .map(m ->
                        new HomogeneousRegions(Summary.of(m[0]), Summary.of(m[1]), Summary.of(m[2]), Summary.of(m[3])))
                .toList();
    }

    /** t, t3 and t4 as [experiment][station][ratio][lane]. */
    private static double[][][][] ratios(List<Experiment> group, List<QuantileTable> parents, Blocks.Block block) {
        List<Gauge> gauges = group.get(0).gauges();
        RegionSampler sampler = group.get(0).sampler(block);
        double[][][][] ratios = new double[group.size()][gauges.size()][][];
        double[][] l = new double[4][LANES];
        for (int station = 0; station < gauges.size(); station++) {
            sampler.draw(gauges.get(station));
            for (int e = 0; e < group.size(); e++) {
                sampler.moments(parents.get(e), group.get(e).pool().weights().get(station), l);
                ratios[e][station] = new double[][] {divide(l[1], l[0]), divide(l[2], l[1]), divide(l[3], l[1])};
            }
        }
        return ratios;
    }

    private static double[] divide(double[] above, double[] below) {
        double[] ratios = new double[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            ratios[lane] = above[lane] / below[lane];
        }
        return ratios;
    }

    /**
     * V1, V2, V3 and the regional t4 as [measure][lane]: {@link org.freshet.statistics.regions.Dispersion} for all
     * lanes at once.
     */
    private static double[][] measure(Pool pool, double[][][] ratios) {
        double[][] average = new double[3][LANES];
        for (int station = 0; station < ratios.length; station++) {
            for (int r = 0; r < 3; r++) {
                RegionSampler.addScaled(average[r], pool.share(station), ratios[station][r]);
            }
        }
        double[][] v = new double[3][LANES];
        for (int station = 0; station < ratios.length; station++) {
            double share = pool.share(station);
            for (int lane = 0; lane < LANES; lane++) {
                double t = ratios[station][0][lane] - average[0][lane];
                double t3 = ratios[station][1][lane] - average[1][lane];
                double t4 = ratios[station][2][lane] - average[2][lane];
                v[0][lane] += share * t * t;
                v[1][lane] += share * Math.sqrt(t * t + t3 * t3);
                v[2][lane] += share * Math.sqrt(t3 * t3 + t4 * t4);
            }
        }
        Arrays.setAll(v[0], lane -> Math.sqrt(v[0][lane]));
        return new double[][] {v[0], v[1], v[2], average[2]};
    }
}
