package org.freshet.analysis.result;

import java.util.List;
import java.util.Optional;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.accuracy.Estimator;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a region's result says of one station.
 *
 * @param stations how many take part in the region
 * @param warnings all of the region's
 */
public record StationCurve(
        String region,
        @Nullable Long revision,
        int stations,
        Estimator estimator,
        Settings settings,
        List<Warning> warnings,
        String station,
        @Nullable String unit,
        double index,
        List<DesignValue> design) {
    /** Empty unless the station has design values in the result. */
    public static Optional<StationCurve> of(Result result, String station) {
        return SelectedCurve.of(result)
                .flatMap(curve -> result.stations().stream()
                        .filter(entry -> entry.station().equals(station))
                        .findFirst()
                        .flatMap(entry -> Optional.ofNullable(entry.index())
                                .map(index -> new StationCurve(
                                        result.region(),
                                        result.revision(),
                                        result.stations().size(),
                                        curve.estimator(),
                                        result.provenance().settings(),
                                        result.warnings(),
                                        station,
                                        entry.unit(),
                                        index,
                                        entry.design()))));
    }

    public Optional<DesignValue> at(double returnPeriod) {
        return design.stream()
                .filter(value -> value.returnPeriod() == returnPeriod)
                .findFirst();
    }
}
