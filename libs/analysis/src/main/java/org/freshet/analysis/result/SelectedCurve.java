package org.freshet.analysis.result;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freshet.analysis.accuracy.Estimator;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.pooling.Heterogeneity;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.warnings.Warning;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;

/** A published result's selected curve, read back into types. */
public record SelectedCurve(
        Estimator estimator,
        Distribution distribution,
        Sample sample,
        List<GrowthFactor> table,
        Heterogeneity heterogeneity) {
    public static Optional<SelectedCurve> of(Result result) {
        return Optional.ofNullable(result.selected()).map(selected -> {
            MethodResult method = Objects.requireNonNull(result.methods().get(selected.method()));
            Family family = Family.valueOf(selected.distribution());
            return new SelectedCurve(
                    new Estimator(Method.parse(selected.method()), family),
                    family.of(method.fit(selected.distribution()).parameters()),
                    result.provenance().settings().sample(),
                    selected.growth(),
                    method.heterogeneity());
        });
    }

    /** Of several regions that hold a station: one with no critical warning if there is any, and of those the largest. */
    public static Optional<Result> soundest(List<Result> results) {
        return results.stream()
                .filter(result -> result.selected() != null)
                .min(Comparator.<Result, Boolean>comparing(
                                result -> result.warnings().stream().anyMatch(Warning::isCritical))
                        .thenComparingInt(result -> -result.stations().size()));
    }

    public double growth(double returnPeriod) {
        return distribution.quantile(sample.probability(returnPeriod));
    }

    /** In years; infinite at and above the curve's upper end. */
    public double returnPeriod(double growth) {
        return 1 / (distribution.probability(growth).above() * sample.valuesPerYear());
    }
}
