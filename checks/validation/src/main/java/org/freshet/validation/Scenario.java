package org.freshet.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.regions.RegionalFit;

/**
 * A kind of synthetic region: 15 stations with the same years, from a GEV with t = 0.22 and t3 = 0.27 (k near -0.15).
 * Values come from the exact quantile function and the JDK's generator, not from the simulation under study.
 *
 * @param spread the standard deviation of the stations' true L-CV, which are evenly spaced
 * @param spoiled whether the lowest 8% of the distribution is recorded at a fifth of its value
 */
record Scenario(int years, double correlation, double spread, boolean spoiled) {
    static final int STATIONS = 15;
    private static final double T = 0.22;
    private static final double T3 = 0.27;
    private static final double SPOILED_SHARE = 0.08;
    private static final double SPOILED_FACTOR = 0.2;

    static List<Scenario> all() {
        List<Scenario> all = new ArrayList<>();
        for (boolean spoiled : new boolean[] {false, true}) {
            for (int years : new int[] {20, 50}) {
                for (double correlation : new double[] {0, 0.4}) {
                    all.add(new Scenario(years, correlation, 0, spoiled));
                    all.add(new Scenario(years, correlation, 0.025, spoiled));
                }
            }
        }
        return all;
    }

    /** Each station's true distribution. All have a mean of 1, so a quantile is both growth factor and design value. */
    List<Distribution> truths() {
        double spacing = spread / Math.sqrt((STATIONS * STATIONS - 1) / 12.0);
        return IntStream.range(0, STATIONS)
                .mapToObj(i -> RegionalFit.ofLMoments(Family.GEV, T + spacing * (i - (STATIONS - 1) / 2.0), T3))
                .toList();
    }

    /** One region, with the stations in the order of the truths. */
    List<Series> draw(List<Distribution> truths, SplittableRandom random) {
        double[] common =
                DoubleStream.generate(random::nextGaussian).limit(years).toArray();
        List<Series> region = new ArrayList<>();
        for (Distribution truth : truths) {
            List<Maximum> maxima = new ArrayList<>();
            for (int year = 0; year < years; year++) {
                Probability p = Probability.ofNormalScore(
                        Math.sqrt(correlation) * common[year] + Math.sqrt(1 - correlation) * random.nextGaussian());
                double value = Math.max(0, truth.quantile(p));
                maxima.add(new Maximum(
                        1951 + year, spoiled && p.below() < SPOILED_SHARE ? SPOILED_FACTOR * value : value));
            }
            region.add(new Series(SeriesId.of("synthetic-" + (char) ('a' + region.size()), null, null), null, maxima));
        }
        return region;
    }
}
