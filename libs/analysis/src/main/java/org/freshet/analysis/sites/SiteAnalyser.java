package org.freshet.analysis.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.freshet.analysis.Release;
import org.freshet.analysis.pooling.MeasuredStation;
import org.freshet.analysis.pooling.ScreeningWarnings;
import org.freshet.analysis.pooling.SettingsWarnings;
import org.freshet.analysis.pooling.Station;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.DesignValue;
import org.freshet.analysis.result.Estimator;
import org.freshet.analysis.result.SiteFit;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.Status;
import org.freshet.analysis.result.Warning;
import org.freshet.analysis.result.Wording;
import org.freshet.analysis.series.SeriesId;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.simulation.Accuracy;

/** Puts together one station's result: fits, ranks, the choice and its bounds. */
public final class SiteAnalyser {
    private final SeriesId id;
    private final Station station;
    private final List<Method> methods;
    private final Settings settings;
    private final Map<String, SiteFitter> fitters = new HashMap<>();
    private final List<SiteFit> fits = new ArrayList<>();
    private final List<SiteResult.FailedFit> failures = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    public SiteAnalyser(SeriesId id, Station station, List<Method> methods, Settings settings) {
        this.id = id;
        this.station = station;
        this.methods = methods;
        this.settings = settings;
    }

    public SiteResult analyse() {
        StationResult described = station.describe();
        fitAll();
        List<SiteFit> contenders = rank();
        Map<String, Estimator> best = new LinkedHashMap<>();
        for (Criterion criterion : Criterion.values()) {
            contenders.stream()
                    .filter(fit -> Double.isFinite(criterion.of(fit)))
                    .min(Comparator.<SiteFit>comparingDouble(criterion::of))
                    .ifPresent(fit -> best.put(criterion.key(), fit.estimator()));
        }
        SiteResult.Choice choice = choose(contenders).orElse(null);
        Status status = Status.COMPLETE;
        if (choice == null) {
            status = fitters.isEmpty() ? Status.INSUFFICIENT_DATA : Status.FAILED;
            String why = failures.get(0).reason();
            warnings.add(Warning.critical(
                    fitters.isEmpty() ? "insufficient-data" : "no-fit", "Nothing can be fitted: " + why + "."));
        }
        warnings.addAll(ScreeningWarnings.of(List.of(described)));
        warnings.addAll(SettingsWarnings.ofSample(settings, List.of(station.id())));
        warnings.addAll(SiteWarnings.ofFits(fits, station));
        return new SiteResult(
                id.station(),
                id.variable(),
                id.duration(),
                described.unit(),
                status,
                described.n(),
                station.censored(),
                described.grubbsBeck(),
                described.tests(),
                choice,
                best,
                List.of(),
                warnings,
                fits,
                failures,
                settings.withMethods(methods),
                Release.VERSION);
    }

    private void fitAll() {
        Map<Weights, SiteFitter> byWeights = new HashMap<>();
        Map<SiteFitter, List<SiteFit>> fitted = new HashMap<>();
        for (Method method : methods) {
            Optional<String> obstacle = station.obstacle(method)
                    .or(() -> station.site(method).l1() == null ? Optional.of("has no mean") : Optional.empty());
            if (obstacle.isPresent()) {
                for (Family family : Family.values()) {
                    failures.add(
                            new SiteResult.FailedFit(method.name(), family.name(), "the station " + obstacle.get()));
                }
                continue;
            }
            SiteFitter fitter = byWeights.computeIfAbsent(
                    method.weights(station.recordLength(), station.censored()),
                    weights -> new SiteFitter(station, method, settings));
            fitters.put(method.name(), fitter);
            fitted.computeIfAbsent(fitter, f -> f.fits(method.name()))
                    .forEach(fit -> fits.add(fit.under(method.name())));
            failures.addAll(fitter.failures(method.name()));
        }
    }

    /** Gives the fits their ranks, and returns those that may be chosen: a biased one only if nothing else was asked for. */
    private List<SiteFit> rank() {
        Predicate<SiteFit> contends = fit -> methods.size() == 1 || !SiteWarnings.isBiased(fit, station);
        List<SiteFit> ranked = fits.stream()
                .filter(contends)
                .filter(fit -> !fit.criteria().isEmpty())
                .toList();
        fits.replaceAll(fit -> ranked.contains(fit)
                ? fit.withRankSum(Stream.of(Criterion.values())
                        .mapToInt(c -> c.rank(fit, ranked))
                        .sum())
                : fit);
        return fits.stream().filter(contends).toList();
    }

    private Optional<SiteResult.Choice> choose(List<SiteFit> contenders) {
        Family pinned = settings.distribution();
        List<SiteFit> ofPinned = contenders.stream()
                .filter(fit -> Family.valueOf(fit.distribution()) == pinned)
                .toList();
        if (pinned != null && ofPinned.isEmpty() && !contenders.isEmpty()) {
            warnings.add(Warning.critical(
                    "pinned-fit-failed",
                    "The pinned distribution " + pinned + " cannot be fitted. The best fit stands in for it."));
        }
        List<SiteFit> field = ofPinned.isEmpty() ? contenders : ofPinned;
        String prefix = ofPinned.isEmpty() ? "" : "pinned in the settings; ";
        if (station instanceof MeasuredStation) {
            return field.stream()
                    .min(Comparator.<SiteFit>comparingInt(fit -> Objects.requireNonNull(fit.rankSum()))
                            .thenComparingDouble(Criterion.RMSE::of))
                    .map(fit -> withBounds(
                            fit,
                            prefix + "the lowest sum of ranks (" + fit.rankSum() + ") of "
                                    + Wording.count(field.size(), "fit")));
        }
        return field.stream()
                .filter(fit -> !ofPinned.isEmpty() || Family.candidates().contains(Family.valueOf(fit.distribution())))
                .min(Comparator.comparingDouble(fit -> fitterOf(fit).kurtosisGap(fit)))
                .map(fit -> withBounds(
                        fit,
                        ofPinned.isEmpty()
                                ? "the three-parameter fit whose τ4 is nearest to t4"
                                : "pinned in the settings"));
    }

    private SiteResult.Choice withBounds(SiteFit fit, String reason) {
        Accuracy accuracy = fitterOf(fit).accuracy(fit);
        List<DesignValue> design = new ArrayList<>();
        for (SiteFit.Quantile quantile : fit.quantiles()) {
            DesignValue value =
                    new DesignValue(quantile.returnPeriod(), quantile.probability(), quantile.value(), null, null);
            design.add(accuracy.ofDesignValue(0, design.size()).map(value::with).orElse(value));
        }
        warnings.addAll(SiteWarnings.ofChoice(fit, design, accuracy.failedRepetitions(), station, settings));
        return new SiteResult.Choice(fit.method(), fit.distribution(), reason, design);
    }

    private SiteFitter fitterOf(SiteFit fit) {
        return Objects.requireNonNull(fitters.get(fit.method()));
    }
}
