package org.freshet.analysis.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freshet.analysis.pooling.PooledSites;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Comparison;
import org.freshet.analysis.result.DesignValue;
import org.freshet.analysis.result.Estimator;
import org.freshet.analysis.result.FitResult;
import org.freshet.analysis.result.GrowthFactor;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.Warning;
import org.freshet.analysis.result.Wording;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Gauge;

/** Writes the simulated accuracy into a fitted region's result. */
public final class RegionAssessor {
    /** With more failed refits than this, the rest are no fair sample. */
    private static final double TOLERATED_FAILURES = 0.01;

    private final Result fitted;
    private final Selection selected;
    private final List<Gauge> gauges;
    private final Settings settings;
    private final List<Warning> warnings;
    private List<StationResult> stations;

    public RegionAssessor(Result fitted, Selection selected, List<Gauge> gauges) {
        this.fitted = fitted;
        this.selected = selected;
        this.gauges = gauges;
        settings = fitted.provenance().settings();
        warnings = new ArrayList<>(fitted.warnings());
        stations = fitted.stations();
    }

    public Result assess() {
        Map<String, MethodResult> methods = new LinkedHashMap<>();
        Map<PooledSites, MethodAssessor> byWeights = new HashMap<>();
        Map<String, MethodAssessor> assessors = new LinkedHashMap<>();
        Map<MethodAssessor, MethodResult> assessed = new HashMap<>();
        double correlation = Objects.requireNonNull(fitted.provenance().correlation());
        fitted.methods().forEach((name, result) -> {
            PooledSites pooled = PooledSites.of(Method.parse(name), result.sites(), gauges);
            MethodAssessor assessor =
                    byWeights.computeIfAbsent(pooled, p -> new MethodAssessor(p, result, settings, correlation));
            assessors.put(name, assessor);
            methods.put(
                    name,
                    assessed.computeIfAbsent(assessor, a -> assess(name, a, result))
                            .withExcluded(result.excluded()));
        });
        MethodResult main = Objects.requireNonNull(methods.get(selected.method()));
        List<GrowthFactor> growth =
                Objects.requireNonNull(main.fits().get(selected.distribution())).growth();
        if (methods.values().stream()
                .flatMap(m -> m.fits().values().stream())
                .anyMatch(f -> f.failedRepetitions() == null)) {
            warnings.add(Warning.note("not-simulated", "Fits that are neither accepted nor selected have no bounds."));
        }
        Comparison comparison = settings.compare() ? compare(assessors) : null;
        return fitted.withAccuracy(selected.withGrowth(growth), warnings, stations, methods, comparison, main.spread());
    }

    private Comparison compare(Map<String, MethodAssessor> assessors) {
        Comparison comparison =
                new Robustness(assessors, settings).compare(new Estimator(selected.method(), selected.distribution()));
        if (comparison.best().size() < settings.returnPeriods().size()) {
            warnings.add(
                    Warning.note(
                            "no-best-estimator",
                            "At some return periods no estimator is best: a true value is not positive, or too many refits fail."));
        }
        return comparison;
    }

    static boolean tooManyFailures(int failed, Settings settings) {
        return failed > TOLERATED_FAILURES * settings.repetitions();
    }

    public static Warning refitsFailed(int failed, String label, boolean isSelected, Settings settings) {
        String message = failed + " of " + settings.repetitions() + " repetitions could not be refitted with " + label;
        return isSelected && tooManyFailures(failed, settings)
                ? Warning.of("refits-failed", message + ". The bounds leave them out, and may be too narrow.")
                : Warning.note("refits-failed", message + ".");
    }

    private MethodResult assess(String method, MethodAssessor assessor, MethodResult result) {
        String chosen = method.equals(selected.method()) ? selected.distribution() : null;
        Map<String, FitResult> fits = new LinkedHashMap<>(result.fits());
        assessor.simulate(chosen).forEach((family, accuracy) -> {
            FitResult fit = withBounds(Objects.requireNonNull(fits.get(family)), accuracy);
            fits.put(family, fit);
            String label = new Estimator(method, family).label();
            warnAbout(label, fit, accuracy, family.equals(chosen));
            if (accuracy.spread() < assessor.spread()) {
                warnings.add(Warning.of(
                        "spread-narrowed",
                        "For " + label + " the spread is narrowed from " + Wording.decimals(assessor.spread(), 3)
                                + " to " + Wording.decimals(accuracy.spread(), 3)
                                + ", the most that leaves every station a valid curve."));
            }
            if (family.equals(chosen)) {
                addDesignBounds(accuracy);
            }
        });
        return result.withAccuracy(assessor.spread(), fits);
    }

    private static FitResult withBounds(FitResult fit, Accuracy accuracy) {
        List<GrowthFactor> growth = IntStream.range(0, fit.growth().size())
                .parallel()
                .mapToObj(p -> accuracy.ofGrowth(p)
                        .map(fit.growth().get(p)::with)
                        .orElse(fit.growth().get(p)))
                .toList();
        return fit.withAccuracy(growth, accuracy.failedRepetitions());
    }

    private void warnAbout(String label, FitResult fit, Accuracy accuracy, boolean isSelected) {
        int failed = accuracy.failedRepetitions();
        if (failed > 0) {
            warnings.add(refitsFailed(failed, label, isSelected, settings));
        }
        List<String> unbounded = fit.growth().stream()
                .filter(factor -> factor.lower() == null || factor.upper() == null)
                .map(factor -> Wording.plain(factor.returnPeriod()))
                .toList();
        if (!unbounded.isEmpty()) {
            warnings.add(Warning.of(
                    "bound-undefined",
                    "For " + label + " a bound does not exist at " + Wording.list(unbounded)
                            + " years: too many simulated values are not positive, or could not be refitted."));
        }
    }

    private void addDesignBounds(Accuracy accuracy) {
        List<StationResult> before = stations;
        stations = IntStream.range(0, before.size())
                .parallel()
                .mapToObj(i -> {
                    List<DesignValue> design = before.get(i).design();
                    return before.get(i)
                            .withDesign(IntStream.range(0, design.size())
                                    .mapToObj(p -> accuracy.ofDesignValue(i, p)
                                            .map(design.get(p)::with)
                                            .orElse(design.get(p)))
                                    .toList());
                })
                .toList();
        List<String> unbounded = stations.stream()
                .filter(station -> station.design().stream().anyMatch(v -> v.lower() == null || v.upper() == null))
                .map(StationResult::station)
                .toList();
        if (!unbounded.isEmpty()) {
            warnings.add(Warning.of(
                    "bound-undefined",
                    "Some design values have no bound at " + Wording.list(unbounded)
                            + ": too many simulated values are not positive."));
        }
    }
}
