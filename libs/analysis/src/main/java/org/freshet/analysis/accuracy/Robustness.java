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
import org.freshet.analysis.pooling.CandidateFit;
import org.freshet.analysis.region.Settings;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.regions.Refitter;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.GrowthError;
import org.freshet.statistics.simulation.SimulatedRegions;

/**
 * Takes each accepted fit in turn as the truth and applies every estimator to it. To simulate each candidate only from
 * itself would flatter the thin tails.
 */
final class Robustness {
    private final Map<Method, MethodAssessor> assessors;
    private final Settings settings;

    /** The assessors are by method; methods with equal weights share one. */
    Robustness(Map<Method, MethodAssessor> assessors, Settings settings) {
        this.assessors = assessors;
        this.settings = settings;
    }

    private record Source(Estimator name, MethodAssessor assessor, CandidateFit fit) {}

    Comparison compare() {
        List<Source> truths = new ArrayList<>();
        Set<MethodAssessor> seen = new HashSet<>();
        assessors.forEach((method, assessor) -> {
            if (seen.add(assessor)) {
                assessor.simulatedFits()
                        .forEach(fit -> truths.add(new Source(new Estimator(method, fit.family()), assessor, fit)));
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

    private List<Comparison.Cell> cells(Method method, MethodAssessor assessor, List<Source> truths) {
        int moments = assessor.fits().stream()
                .mapToInt(fit -> Refitter.momentsFor(fit.family()))
                .max()
                .orElse(3);
        List<SimulatedRegions> drawn = assessor.draw(truths.stream()
                .map(truth -> new SimulatedRegions.Request(
                        truth.assessor().truth(truth.fit(), assessor.stations()), moments, false))
                .toList());
        return IntStream.range(0, truths.size())
                .boxed()
                .flatMap(i -> assessor.fits().stream().map(fit -> Map.entry(i, fit)))
                .toList()
                .parallelStream()
                .map(pair -> cell(
                        truths.get(pair.getKey()).name(),
                        new Estimator(method, pair.getValue().family()),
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
                cell -> AccuracyWarnings.tooManyFailures(cell.failedRepetitions(), settings)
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
