package org.freshet.analysis.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.freshet.analysis.pooling.MeasuredStation;
import org.freshet.analysis.pooling.RegionStation;
import org.freshet.analysis.pooling.SiteMoments;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.SiteFit;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.screening.TestResult;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.regions.Fit;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.Refitter;
import org.freshet.statistics.regions.RegionalFit;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Bootstrap;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.SimulatedRegions;
import org.freshet.statistics.simulation.Streams;
import org.freshet.statistics.simulation.Truth;
import org.freshet.statistics.sites.FitCriteria;

/** Fits one station under one method. A site is a region of one station, so the regional code does the work. */
final class SiteFitter {
    /** A p-value of 0.05 then has a standard error of 0.01. */
    private static final int BOOTSTRAP_SAMPLES = 499;

    private final RegionStation station;
    private final SiteMoments site;
    private final Pool pool;
    private final Settings settings;
    private final Map<Family, Fit> curves = new EnumMap<>(Family.class);

    SiteFitter(RegionStation station, Method method, Settings settings) {
        this.station = station;
        this.settings = settings;
        site = station.site(method);
        pool = Pool.of(List.of(method.weights(site.n(), site.censored())));
        Stream.of(Family.values()).forEach(family -> curves.put(family, RegionalFit.of(family, pool, site.ratios())));
    }

    /** The fits that exist, under the given name of the method. */
    List<SiteFit> fits(Method method) {
        return curves.values().stream().filter(Fit.Found.class::isInstance).toList().parallelStream()
                .map(fit -> describe(method, fit.orElseThrow()))
                .toList();
    }

    List<SiteResult.FailedFit> failures(Method method) {
        List<SiteResult.FailedFit> failures = new ArrayList<>();
        curves.forEach((family, fit) -> {
            if (fit instanceof Fit.Failure failure) {
                failures.add(new SiteResult.FailedFit(method, family, failure.reason()));
            }
        });
        return failures;
    }

    /** How far a fit's τ4 lies from the station's t4. */
    double kurtosisGap(SiteFit fit) {
        return Math.abs(pool.profile(curve(fit)).t4() - site.t4());
    }

    Accuracy accuracy(SiteFit fit) {
        Distribution curve = curve(fit);
        var request = new SimulatedRegions.Request(Truth.of(curve, pool, 0), Refitter.momentsFor(curve.family()), true);
        SimulatedRegions regions = SimulatedRegions.draw(
                        experiment("accuracy", settings.repetitions()), List.of(request))
                .get(0);
        return new Accuracy(regions, curve, settings.probabilities(), settings.confidence());
    }

    private Distribution curve(SiteFit fit) {
        return Objects.requireNonNull(curves.get(fit.distribution())).orElseThrow();
    }

    private Experiment experiment(String purpose, int repetitions) {
        return new Experiment(
                List.of(station.gauge()), pool, 0, repetitions, new Streams(settings.get(Setting.SEED)).of(purpose));
    }

    private SiteFit describe(Method method, Distribution curve) {
        Distribution fitted = curve.rescaled(
                0,
                Objects.requireNonNull(site.l1())
                        / pool.profile(curve).ofStation(0).l1());
        double[] sorted = station instanceof MeasuredStation measured ? measured.sorted() : new double[0];
        Map<String, TestResult> criteria = new LinkedHashMap<>();
        if (sorted.length > 0) {
            FitCriteria observed = FitCriteria.of(sorted, fitted);
            Bootstrap bootstrap =
                    new Bootstrap(experiment("bootstrap", Math.min(BOOTSTRAP_SAMPLES, settings.repetitions())), curve);
            for (Criterion criterion : Criterion.values()) {
                double value = criterion.of(observed);
                criteria.put(
                        criterion.key(),
                        Double.isFinite(value)
                                ? new TestResult(value, bootstrap.pValue(observed, criterion::of))
                                : TestResult.UNDEFINED);
            }
        }
        List<SiteFit.Quantile> quantiles = settings.returnPeriods().stream()
                .map(years -> {
                    Probability p = settings.sample().probability(years);
                    return new SiteFit.Quantile(years, p.below(), settings.intervalFactor() * fitted.quantile(p));
                })
                .toList();
        return new SiteFit(
                method,
                curve.family(),
                fitted.parameters(),
                criteria,
                (int) Arrays.stream(sorted)
                        .filter(value -> value <= fitted.quantile(0))
                        .count(),
                (int) Arrays.stream(sorted)
                        .filter(value -> value >= fitted.quantile(1))
                        .count(),
                null,
                quantiles);
    }
}
