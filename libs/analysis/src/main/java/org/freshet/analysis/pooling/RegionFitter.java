package org.freshet.analysis.pooling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.freshet.analysis.FittedRegion;
import org.freshet.analysis.Release;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Exclusion;
import org.freshet.analysis.result.FitResult;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.Provenance;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.Status;
import org.freshet.analysis.result.Warning;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.simulation.InterstationCorrelation;

/** Puts together a region's result, short of its accuracy. */
public final class RegionFitter {
    private final Region region;
    private final Settings settings;
    private final List<Station> stations;
    private final List<Warning> warnings = new ArrayList<>();

    /** The stations are those of the region that have data, in its order. */
    public RegionFitter(Region region, List<Station> stations) {
        this.region = region;
        this.settings = region.settings();
        this.stations = stations;
    }

    public FittedRegion fit(String digest) {
        Method first = settings.methods().get(0);
        List<Station> taking = takingPart(first);
        List<Exclusion> excluded = excluded(first);
        if (taking.isEmpty()) {
            Warning why = Warning.critical(
                    "insufficient-data",
                    excluded.isEmpty()
                            ? "No station meets the region's rule yet."
                            : "No station can take part: " + excluded.get(0).station() + " "
                                    + excluded.get(0).reason()
                                    + (excluded.size() > 1 ? ", and the others are listed as excluded." : "."));
            return new FittedRegion(
                    Result.withoutCurve(region, Status.INSUFFICIENT_DATA, why, excluded, digest), List.of());
        }
        long values = taking.stream().mapToLong(Station::recordLength).sum();
        if (values * settings.repetitions() > Settings.MAX_DRAWS) {
            Warning why = Warning.critical(
                    "too-large",
                    "Repetitions times station-years is above the limit of " + Settings.MAX_DRAWS + ": use at most "
                            + Settings.MAX_DRAWS / values + " repetitions, or split the region.");
            return new FittedRegion(Result.withoutCurve(region, Status.FAILED, why, excluded, digest), List.of());
        }

        Map<String, MethodResult> methods = fitMethods();
        MethodResult main = Objects.requireNonNull(methods.get(first.name()));
        warnings.addAll(MethodWarnings.ofSelected(main));
        methods.forEach((name, result) -> warnings.addAll(MethodWarnings.ofAny(name, result)));
        List<StationResult> described = taking.stream().map(Station::describe).toList();
        warnings.addAll(StationWarnings.ofData(described, excluded, main));

        Selection selected = Selector.select(first.name(), main, settings.distribution(), warnings)
                .orElse(null);
        warnings.addAll(ScreeningWarnings.of(described));
        warnings.addAll(SettingsWarnings.of(settings, region.stations()));
        if (selected == null) {
            warnings.add(Warning.critical("no-fit", "No distribution can be fitted to the region's average moments."));
        } else {
            FitResult fit = Objects.requireNonNull(main.fits().get(selected.distribution()));
            described =
                    described.stream().map(station -> station.withCurve(fit)).toList();
            warnings.addAll(StationWarnings.ofCurve(taking, selected.distribution(), fit, settings.intervalFactor()));
        }
        Provenance provenance = new Provenance(digest, settings, correlation(taking), null, Release.VERSION);
        Result result = new Result(
                region.id(),
                region.name(),
                region.variable(),
                region.duration(),
                null,
                selected == null ? Status.FAILED : Status.COMPLETE,
                selected,
                warnings,
                excluded,
                described,
                methods,
                null,
                provenance);
        return new FittedRegion(result, stations.stream().map(Station::gauge).toList());
    }

    private Map<String, MethodResult> fitMethods() {
        Map<String, MethodResult> methods = new LinkedHashMap<>();
        Map<PooledSites, MethodResult> fitted = new HashMap<>();
        for (Method method : settings.methods()) {
            List<Station> taking = takingPart(method);
            if (!stations.stream().allMatch(station -> station.offers(method))) {
                warnings.add(Warning.note(
                        "method-unavailable",
                        method.name() + " is left out: a table of summaries holds one method's moments."));
            } else if (taking.isEmpty()) {
                warnings.add(Warning.of(
                        "method-unavailable", method.name() + " is left out: no station has enough data for it."));
            } else {
                PooledSites pooled = PooledSites.of(
                        method,
                        taking.stream().map(station -> station.site(method)).toList(),
                        taking.stream().map(Station::gauge).toList());
                MethodResult result = fitted.computeIfAbsent(pooled, p -> new MethodFitter(p, settings).fit());
                methods.put(method.name(), result.withExcluded(excluded(method)));
            }
        }
        return methods;
    }

    private List<Station> takingPart(Method method) {
        return stations.stream()
                .filter(station -> obstacle(station, method).isEmpty())
                .toList();
    }

    private Optional<String> obstacle(Station station, Method method) {
        return settings.exclusionOf(station.id())
                .map(reason -> "is excluded in the settings: " + reason)
                .or(() -> station.obstacle(method));
    }

    private List<Exclusion> excluded(Method method) {
        Map<String, String> reasons = new TreeMap<>();
        String absent = "has no values of the variable '" + region.variable() + "' "
                + (region.duration() == null ? "without a duration" : "with the duration " + region.duration());
        region.stations().forEach(id -> reasons.put(id, absent));
        for (Station station : stations) {
            reasons.remove(station.id());
            obstacle(station, method).ifPresent(reason -> reasons.put(station.id(), reason));
        }
        return reasons.entrySet().stream()
                .map(e -> new Exclusion(e.getKey(), e.getValue()))
                .toList();
    }

    private double correlation(List<Station> taking) {
        if (settings.correlation() != null) {
            return settings.correlation();
        }
        List<MeasuredStation> measured = StationWarnings.measured(taking);
        OptionalDouble estimate = InterstationCorrelation.of(
                measured.stream().map(Station::gauge).toList(),
                measured.stream().map(MeasuredStation::values).toList());
        if (estimate.isEmpty() && taking.size() > 1) {
            warnings.add(
                    Warning.of(
                            "correlation-unknown",
                            "The correlation between stations cannot be estimated without two series that share "
                                    + InterstationCorrelation.FEWEST_COMMON_YEARS
                                    + " years, and is taken as 0. If they are correlated, the bounds are too narrow: set the correlation."));
        }
        return estimate.orElse(0);
    }
}
