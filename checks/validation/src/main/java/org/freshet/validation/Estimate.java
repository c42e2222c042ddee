package org.freshet.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.regions.ParentDistribution;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.Profile;
import org.freshet.statistics.regions.RegionalFit;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.Gauge;
import org.freshet.statistics.simulation.InterstationCorrelation;
import org.freshet.statistics.simulation.SimulatedRegions;
import org.freshet.statistics.simulation.SpreadEstimate;
import org.freshet.statistics.simulation.Streams;
import org.freshet.statistics.simulation.Truth;

/**
 * A region's 100-year values with their bounds, as Freshet gives them for a pinned GEV. This leaves out the screening,
 * H, Z and the other fits, which take most of an analysis and do not move these numbers; a test holds it to that.
 */
record Estimate(GrowthFactor growth, List<DesignValue> design) {
    static final double YEARS = 100;
    static final Probability CENTURY = Probability.ofReturnPeriod(YEARS);

    static Estimate of(List<Series> region, Method method, Settings settings) {
        List<double[]> values = region.stream().map(Series::values).toList();
        List<Gauge> gauges = region.stream()
                .map(series -> new Gauge(
                        series.id().station(),
                        series.maxima().stream().map(Maximum::step).toList()))
                .toList();
        Pool pool = Pool.of(values.stream()
                .map(x -> method.weights(
                        x.length,
                        method.censors() ? settings.get(Setting.CENSORING).censored(x) : 0))
                .toList());
        List<Moments> moments = IntStream.range(0, pool.size())
                .mapToObj(i -> pool.weights().get(i).of(values.get(i)))
                .toList();
        List<Ratios> ratios = moments.stream().map(Moments::ratios).toList();
        Ratios average = pool.average(ratios);
        Distribution curve = RegionalFit.of(Family.GEV, pool, average).orElseThrow();

        double correlation = InterstationCorrelation.of(gauges, values).orElse(0);
        Experiment experiment = new Experiment(
                gauges,
                pool,
                correlation,
                settings.repetitions(),
                new Streams(settings.get(Setting.SEED)).of("accuracy"));
        double spread = SpreadEstimate.of(
                experiment,
                ratios,
                ParentDistribution.of(pool, average).orElseThrow().distribution());
        var request = new SimulatedRegions.Request(Truth.of(curve, pool, spread), 3, true);
        Accuracy accuracy = new Accuracy(
                SimulatedRegions.draw(experiment, List.of(request)).get(0),
                curve,
                List.of(CENTURY),
                settings.confidence());

        GrowthFactor growth = new GrowthFactor(
                        YEARS, CENTURY.below(), curve.quantile(CENTURY), null, null, null, null, null, null)
                .with(accuracy.ofGrowth(0).orElseThrow());
        Profile profile = pool.profile(curve);
        List<DesignValue> design = new ArrayList<>();
        for (int i = 0; i < pool.size(); i++) {
            double value = moments.get(i).l1() / profile.ofStation(i).l1() * growth.value();
            design.add(DesignValue.of(YEARS, CENTURY.below(), value, accuracy.ofDesignValue(i, 0)));
        }
        return new Estimate(growth, design);
    }
}
