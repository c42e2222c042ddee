package org.freshet.statistics.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.statistics.moments.Weights;

/**
 * Draws one block of regions, station by station, from a Gaussian copula with one correlation between all stations.
 * The scores are drawn and sorted once, and then serve any number of distributions.
 */
final class RegionSampler {
    private static final int LANES = Blocks.LANES;

    private final Streams streams;
    private final double ownWeight;
    private final double commonWeight;
    private final Map<Integer, double[]> commonScores = new HashMap<>();
    private final NormalLanes own = new NormalLanes();
    private final NormalLanes common = new NormalLanes();
    private final double[] scores = new double[LANES];
    private final int[][] keys;
    private final double[] quantiles = new double[LANES];

    RegionSampler(List<Gauge> gauges, double correlation, Streams streams) {
        this.streams = streams;
        ownWeight = Math.sqrt(1 - correlation);
        commonWeight = Math.sqrt(correlation);
        keys = new int[gauges.stream().mapToInt(g -> g.times().size()).max().orElseThrow()][LANES];
    }

    /** Draws and sorts a station's sample in every lane. */
    void draw(Gauge gauge) {
        own.start(streams.of("station").of(gauge.id()));
        int n = gauge.times().size();
        for (int i = 0; i < n; i++) {
            own.next(scores);
            combine(commonScores.computeIfAbsent(gauge.times().get(i), this::drawCommon), keys[i]);
        }
        SortingNetwork.sort(keys, n);
    }

    /** The moments of the sample last drawn, as [order][lane], for as many orders as the array has. */
    void moments(QuantileTable distribution, Weights weights, double[][] moments) {
        for (double[] moment : moments) {
            Arrays.fill(moment, 0);
        }
        for (int rank = 0; rank < weights.recordLength(); rank++) {
            distribution.lookUp(keys[rank], quantiles);
            for (int order = 0; order < moments.length; order++) {
                addScaled(moments[order], weights.weight(order, rank), quantiles);
            }
        }
    }

    /** The sample last drawn, sorted, as [lane][rank]. */
    double[][] samples(QuantileTable distribution, int n) {
        double[][] samples = new double[LANES][n];
        for (int rank = 0; rank < n; rank++) {
            distribution.lookUp(keys[rank], quantiles);
            for (int lane = 0; lane < LANES; lane++) {
                samples[lane][rank] = quantiles[lane];
            }
        }
        return samples;
    }

    /** The sorted normal scores of one lane. */
    double[] scores(int lane, int n) {
        return IntStream.range(0, n)
                .mapToDouble(rank -> QuantileTable.score(keys[rank][lane]))
                .toArray();
    }

    private void combine(double[] shared, int[] row) {
        for (int lane = 0; lane < LANES; lane++) {
            row[lane] = QuantileTable.key(commonWeight * shared[lane] + ownWeight * scores[lane]);
        }
    }

    private double[] drawCommon(int time) {
        double[] shared = new double[LANES];
        if (commonWeight > 0) {
            common.start(streams.of("time").of(time));
            common.next(shared);
        }
        return shared;
    }

    static void addScaled(double[] sum, double factor, double[] values) {
        for (int lane = 0; lane < LANES; lane++) {
            sum[lane] += factor * values[lane];
        }
    }
}
