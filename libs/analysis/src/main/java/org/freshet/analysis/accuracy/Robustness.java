package org.freshet.analysis.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Comparison;
import org.freshet.analysis.result.Estimator;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.regions.Refitter;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.GrowthError;
import org.freshet.statistics.simulation.SimulatedRegions;

/**
 * Takes each accepted fit in turn as the truth and applies every estimator to it. To simulate each candidate only from
 * itself would flatter the thin tails.
 */
final class Robustness {
    private final Map<String, MethodAssessor> assessors;
    private final Settings settings;

    /** The assessors are by method; methods with equal weights share one. */
    Robustness(Map<String, MethodAssessor> assessors, Settings settings) {
        this.assessors = assessors;
        this.settings = settings;
    }

    Comparison compare(Estimator selected) {
        Map<Estimator, MethodAssessor> truths = new LinkedHashMap<>();
        Set<MethodAssessor> seen = new HashSet<>();
        assessors.forEach((method, assessor) -> {
            if (seen.add(assessor)) {
                assessor.simulatedFits(method.equals(selected.method()) ? selected.distribution() : null)
                        .forEach(family -> truths.put(new Estimator(method, family), assessor));
            }
        });
        List<Comparison.Cell> matrix = new ArrayList<>();
        Map<MethodAssessor, List<Comparison.Cell>> done = new HashMap<>();
        assessors.forEach((method, assessor) -> done.computeIfAbsent(assessor, a -> cells(method, a, truths))
                .forEach(cell -> matrix.add(new Comparison.Cell(
                        cell.truth(),
                        new Estimator(method, cell.estimator().distribution()),
                        cell.failedRepetitions(),
                        cell.errors()))));
        return new Comparison(
                matrix,
                IntStream.range(0, settings.returnPeriods().size())
                        .mapToObj(p -> best(matrix, p))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private List<Comparison.Cell> cells(String method, MethodAssessor assessor, Map<Estimator, MethodAssessor> truths) {
        Map<String, Distribution> estimators = assessor.curves();
        int moments = estimators.values().stream()
                .mapToInt(curve -> Refitter.momentsFor(curve.family()))
                .max()
                .orElse(3);
        List<Estimator> names = List.copyOf(truths.keySet());
        List<SimulatedRegions> drawn = assessor.draw(truths.entrySet().stream()
                .map(truth -> truth.getValue().truth(truth.getKey().distribution(), assessor.stations()))
                .map(truth -> new SimulatedRegions.Request(truth, moments, false))
                .toList());
        return IntStream.range(0, names.size())
                .boxed()
                .flatMap(i -> estimators.keySet().stream().map(family -> Map.entry(i, family)))
                .toList()
                .parallelStream()
                .map(pair -> cell(
                        names.get(pair.getKey()),
                        new Estimator(method, pair.getValue()),
                        assessor.refit(drawn.get(pair.getKey()), pair.getValue())))
                .toList();
    }

    private Comparison.Cell cell(Estimator truth, Estimator estimator, Accuracy accuracy) {
        List<Comparison.Measure> errors = new ArrayList<>();
        for (int p = 0; p < settings.returnPeriods().size(); p++) {
            Optional<GrowthError> error = accuracy.ofGrowth(p);
            errors.add(new Comparison.Measure(
                    settings.returnPeriods().get(p),
                    error.map(GrowthError::bias).orElse(null),
                    error.map(GrowthError::rmse).orElse(null)));
        }
        return new Comparison.Cell(truth, estimator, accuracy.failedRepetitions(), errors);
    }

    /** An estimator that often fails cannot win: its errors come from the easier regions only. */
    private Optional<Comparison.Best> best(List<Comparison.Cell> matrix, int p) {
        ToDoubleFunction<Comparison.Cell> rmse =
                cell -> RegionAssessor.tooManyFailures(cell.failedRepetitions(), settings)
                        ? Double.POSITIVE_INFINITY
                        : Objects.requireNonNullElse(cell.errors().get(p).rmse(), Double.POSITIVE_INFINITY);
        Map<Estimator, Comparison.Cell> worst = new LinkedHashMap<>();
        matrix.forEach(cell ->
                worst.merge(cell.estimator(), cell, (a, b) -> rmse.applyAsDouble(b) > rmse.applyAsDouble(a) ? b : a));
        return worst.values().stream()
                .min(Comparator.comparingDouble(rmse))
                .filter(cell -> Double.isFinite(rmse.applyAsDouble(cell)))
                .map(cell -> new Comparison.Best(
                        settings.returnPeriods().get(p),
                        cell.estimator().method(),
                        cell.estimator().distribution(),
                        rmse.applyAsDouble(cell),
                        cell.truth()));
    }
}
