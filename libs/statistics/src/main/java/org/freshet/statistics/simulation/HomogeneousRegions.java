package org.freshet.statistics.simulation;

import java.util.Arrays;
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
        QuantileTable table = new QuantileTable(parent);
        double[][] measures = new double[4][experiment.repetitions()];
        Blocks.forEach(experiment.repetitions(), block -> {
            double[][] lanes = measure(experiment.pool(), ratios(experiment, block, table));
            for (int i = 0; i < measures.length; i++) {
                System.arraycopy(lanes[i], 0, measures[i], block.first(), block.count());
            }
        });
        return new HomogeneousRegions(
                Summary.of(measures[0]), Summary.of(measures[1]), Summary.of(measures[2]), Summary.of(measures[3]));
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

    /** t, t3 and t4 as [station][ratio][lane]. */
    private static double[][][] ratios(Experiment experiment, Blocks.Block block, QuantileTable parent) {
        RegionSampler sampler = experiment.sampler(block);
        double[][][] ratios = new double[experiment.pool().size()][3][LANES];
        double[][] l = new double[4][LANES];
        for (int station = 0; station < ratios.length; station++) {
            sampler.draw(experiment.gauges().get(station));
            sampler.moments(parent, experiment.pool().weights().get(station), l);
            for (int lane = 0; lane < LANES; lane++) {
                ratios[station][0][lane] = l[1][lane] / l[0][lane];
                ratios[station][1][lane] = l[2][lane] / l[1][lane];
                ratios[station][2][lane] = l[3][lane] / l[1][lane];
            }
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
