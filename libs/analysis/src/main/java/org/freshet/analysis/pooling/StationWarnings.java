package org.freshet.analysis.pooling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.freshet.analysis.result.Exclusion;
import org.freshet.analysis.result.FitResult;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.Warning;
import org.freshet.analysis.result.Wording;
import org.freshet.statistics.distributions.Family;

/** The warnings that follow from the stations' own data. */
final class StationWarnings {
    private StationWarnings() {}

    static List<Warning> ofData(List<StationResult> stations, List<Exclusion> excluded, MethodResult selected) {
        List<Warning> warnings = new ArrayList<>();
        if (!excluded.isEmpty()) {
            warnings.add(Warning.of(
                    "stations-excluded",
                    "Left out, " + excluded.size() + " of "
                            + Wording.count(excluded.size() + stations.size(), "station") + ": "
                            + Wording.list(
                                    excluded.stream().map(Exclusion::station).toList()) + "."));
        }
        List<String> censored = selected.sites().stream()
                .filter(site -> site.censored() > 0)
                .map(MethodResult.Site::station)
                .toList();
        if (!censored.isEmpty()) {
            warnings.add(
                    Warning.note("censored", "The smallest values are censored at " + Wording.list(censored) + "."));
        }
        List<String> high = stations.stream()
                .filter(station ->
                        station.grubbsBeck() != null && station.grubbsBeck().high() > 0)
                .map(StationResult::station)
                .toList();
        if (!high.isEmpty()) {
            warnings.add(Warning.of(
                    "high-outliers",
                    "High outliers at " + Wording.list(high) + ". They are kept: check that they are real."));
        }
        if (stations.stream().allMatch(station -> station.grubbsBeck() == null)) {
            warnings.add(Warning.note("not-screened", "A table of summaries has no values to screen."));
        }
        return warnings;
    }

    static List<Warning> ofCurve(List<Station> stations, String family, FitResult fit, double intervalFactor) {
        List<Warning> warnings = new ArrayList<>();
        double ceiling = Family.valueOf(family).of(fit.parameters()).quantile(1);
        List<String> above = measured(stations).stream()
                .filter(station -> intervalFactor * station.largest()
                        > ceiling * Objects.requireNonNull(fit.index().get(station.id())))
                .map(Station::id)
                .toList();
        if (!above.isEmpty()) {
            warnings.add(Warning.critical(
                    "above-upper-bound",
                    "The fitted " + family + " has an upper bound, and a larger value has already been observed at "
                            + Wording.list(above) + ". Its rare values are too low there."));
        }
        if (fit.growth().stream().anyMatch(factor -> factor.value() <= 0)) {
            warnings.add(Warning.of(
                    "negative-growth",
                    "The curve is not positive at the shortest return periods; it has no meaning there."));
        }
        List<String> withoutMean = stations.stream()
                .map(Station::id)
                .filter(id -> !fit.index().containsKey(id))
                .toList();
        if (!withoutMean.isEmpty()) {
            warnings.add(Warning.note(
                    "no-index", "Without a mean there are no design values for " + Wording.list(withoutMean) + "."));
        }
        return warnings;
    }

    static List<MeasuredStation> measured(List<Station> stations) {
        return stations.stream()
                .filter(MeasuredStation.class::isInstance)
                .map(MeasuredStation.class::cast)
                .toList();
    }
}
