package org.freshet.analysis.changes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.SelectedCurve;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.series.Units;
import org.freshet.analysis.text.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * A growth factor, or a station's design value, in two revisions.
 *
 * @param station null for the growth factor
 * @param relative after over before, less 1
 */
public record Difference(@Nullable String station, double returnPeriod, double before, double after, double relative) {
    /** The return period by which revisions are judged, whether their settings list it or not. */
    public static final double HEADLINE = 100;

    /** Empty unless both have a curve, and the earlier value is positive. */
    public static Optional<Difference> ofGrowth(Result before, Result after, double returnPeriod) {
        return SelectedCurve.of(before)
                .flatMap(old -> SelectedCurve.of(after)
                        .flatMap(now -> of(null, returnPeriod, old.growth(returnPeriod), now.growth(returnPeriod))));
    }

    /** For each station that has a design value in both, in the later one's unit. */
    public static List<Difference> ofStations(Result before, Result after, double returnPeriod) {
        Map<String, StationResult> earlier =
                before.stations().stream().collect(Collectors.toMap(StationResult::station, s -> s));
        return ofGrowth(before, after, returnPeriod).stream()
                .flatMap(growth -> after.stations().stream()
                        .flatMap(now -> ofStation(earlier.get(now.station()), now, growth).stream()))
                .toList();
    }

    /** The station whose headline design value moved most. */
    public static Optional<Difference> largest(Result before, Result after) {
        return ofStations(before, after, HEADLINE).stream()
                .max(Comparator.comparingDouble(difference -> Math.abs(difference.relative())));
    }

    private static Optional<Difference> ofStation(@Nullable StationResult old, StationResult now, Difference growth) {
        if (old == null || old.index() == null || now.index() == null) {
            return Optional.empty();
        }
        try {
            double index = old.unit() == null || now.unit() == null
                    ? old.index()
                    : Units.convert(old.index(), old.unit(), now.unit());
            return of(now.station(), growth.returnPeriod(), index * growth.before(), now.index() * growth.after());
        } catch (InvalidFieldException anotherQuantity) {
            return Optional.empty();
        }
    }

    private static Optional<Difference> of(@Nullable String station, double returnPeriod, double before, double after) {
        return before > 0
                ? Optional.of(new Difference(station, returnPeriod, before, after, after / before - 1))
                : Optional.empty();
    }
}
