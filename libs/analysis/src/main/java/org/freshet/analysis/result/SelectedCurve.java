package org.freshet.analysis.result;

import java.util.Objects;
import java.util.Optional;
import org.freshet.analysis.series.Sample;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;

/** A result's selected growth curve as a distribution, for the return periods that its table does not list. */
public record SelectedCurve(Distribution distribution, Sample sample) {
    public static Optional<SelectedCurve> of(Result result) {
        return Optional.ofNullable(result.selected()).map(selected -> {
            FitResult fit = Objects.requireNonNull(
                    Objects.requireNonNull(result.methods().get(selected.method()))
                            .fits()
                            .get(selected.distribution()));
            return new SelectedCurve(
                    Family.valueOf(selected.distribution()).of(fit.parameters()),
                    result.provenance().settings().sample());
        });
    }

    public double growth(double returnPeriod) {
        return distribution.quantile(sample.probability(returnPeriod));
    }

    /** In years; infinite at and above the curve's upper end. */
    public double returnPeriod(double growth) {
        return 1 / (distribution.probability(growth).above() * sample.valuesPerYear());
    }
}
