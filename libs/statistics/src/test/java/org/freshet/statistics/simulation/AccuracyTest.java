package org.freshet.statistics.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.regions.Fit;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.RegionalFit;
import org.junit.jupiter.api.Test;

/** The accuracy simulation against the procedure written out plainly, with its own random numbers and exact fits. */
class AccuracyTest {
    private static final int STATIONS = 5;
    private static final int YEARS = 30;
    private static final double CORRELATION = 0.4;
    private static final double SPREAD = 0.03;
    private static final Ratios AVERAGE = new Ratios(0.25, 0.5, 0.3); // k is near -0.47
    private static final Probability MILLENNIUM = Probability.ofReturnPeriod(1000);

    private final Pool pool = Pool.of(IntStream.range(0, STATIONS)
            .mapToObj(i -> Method.PL.weights(YEARS, 2 * i))
            .toList());

    @Test
    void agreesWithAPlainSimulationOfACensoredCorrelatedHeterogeneousRegion() {
        List<Gauge> gauges = IntStream.range(0, STATIONS)
                .mapToObj(i -> Gauge.ofLength("s" + i, YEARS))
                .toList();
        Truth truth = Truth.of(curve(AVERAGE), pool, SPREAD);
        SimulatedRegions regions = SimulatedRegions.draw(
                        new Experiment(gauges, pool, CORRELATION, 20_000, new Streams(1)),
                        List.of(new SimulatedRegions.Request(truth, 3, true)))
                .get(0);
        Accuracy accuracy = new Accuracy(regions, truth.curve(), List.of(MILLENNIUM), 0.9);
        DescriptiveStatistics growth = new DescriptiveStatistics();
        DescriptiveStatistics design = new DescriptiveStatistics();
        Random random = new Random(2);
        for (int m = 0; m < 10_000; m++) {
            simulatePlainly(random, growth, design);
        }

        // The tolerances are three standard errors of the plain simulation.
        GrowthError error = accuracy.ofGrowth(0).orElseThrow();
        assertThat(error.bias()).isCloseTo(growth.getMean() - 1, within(0.012));
        assertThat(error.interval().low()).isCloseTo(growth.getPercentile(5), withinPercentage(3));
        assertThat(error.interval().high()).isCloseTo(growth.getPercentile(95), withinPercentage(3));
        RatioInterval last = accuracy.ofDesignValue(STATIONS - 1, 0).orElseThrow();
        assertThat(last.low()).isCloseTo(design.getPercentile(5), withinPercentage(4));
        assertThat(last.high()).isCloseTo(design.getPercentile(95), withinPercentage(4));
    }

    @Test
    void aSpreadTooWideForPositiveCurvesIsNarrowed() {
        // Five evenly spaced values reach √2 standard deviations from their mean.
        assertThat(Truth.of(curve(AVERAGE), pool, 0.5).spread()).isBetween(0.15, 0.25 / Math.sqrt(2));
    }

    @Test
    void theCorrelationOfACopulaIsRecovered() {
        Random random = new Random(3);
        double[] common =
                random.doubles(2000).map(u -> Probability.of(u).normalScore()).toArray();
        List<Gauge> gauges = IntStream.range(0, 6)
                .mapToObj(i -> Gauge.ofLength("s" + i, 2000))
                .toList();
        List<double[]> values = gauges.stream()
                .map(g -> Arrays.stream(common)
                        .map(z -> Math.exp(Math.sqrt(0.6) * z + Math.sqrt(0.4) * random.nextGaussian()))
                        .toArray())
                .toList();

        assertThat(InterstationCorrelation.of(gauges, values).orElseThrow()).isCloseTo(0.6, within(0.03));
    }

    private Distribution curve(Ratios ratios) {
        return RegionalFit.of(Family.GEV, pool, ratios).orElseThrow();
    }

    private final List<Distribution> trueCurves = IntStream.range(0, STATIONS)
            .mapToObj(j -> curve(new Ratios(AVERAGE.t() + SPREAD * (j - 2) / Math.sqrt(2), AVERAGE.t3(), 0)))
            .toList();

    private void simulatePlainly(Random random, DescriptiveStatistics growth, DescriptiveStatistics design) {
        List<Distribution> truths = new ArrayList<>(trueCurves);
        Collections.shuffle(truths, random);
        double[] common = IntStream.range(0, YEARS)
                .mapToDouble(y -> random.nextGaussian())
                .toArray();
        List<Moments> moments = new ArrayList<>();
        for (int i = 0; i < STATIONS; i++) {
            double[] values = Arrays.stream(common)
                    .map(z -> Math.sqrt(CORRELATION) * z + Math.sqrt(1 - CORRELATION) * random.nextGaussian())
                    .mapToObj(Probability::ofNormalScore)
                    .mapToDouble(truths.get(i)::quantile)
                    .toArray();
            moments.add(pool.weights().get(i).of(values));
        }
        if (RegionalFit.of(
                        Family.GEV,
                        pool,
                        pool.average(moments.stream().map(Moments::ratios).toList()))
                instanceof Fit.Found fit) {
            double estimate = fit.distribution().quantile(MILLENNIUM);
            truths.forEach(truth -> growth.addValue(estimate / truth.quantile(MILLENNIUM)));
            int last = STATIONS - 1;
            double index = moments.get(last).l1()
                    / pool.profile(fit.distribution()).ofStation(last).l1();
            design.addValue(index * estimate / truths.get(last).quantile(MILLENNIUM));
        }
    }
}
