package org.freshet.analysis.ungauged;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.freshet.analysis.places.Attributes;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Units;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Wording;
import org.freshet.analysis.warnings.Warning;
import org.freshet.analysis.warnings.WarningCode;
import org.freshet.statistics.ungauged.DistanceWeighting;
import org.freshet.statistics.ungauged.IndexEstimate;
import org.freshet.statistics.ungauged.IndexRegression;
import org.freshet.statistics.ungauged.Position;
import org.jspecify.annotations.Nullable;

/** The stations of a result that have an index, in one unit, and what they say about a site. */
final class Gauges {
    private static final Set<String> LINEAR = Set.of(Place.LATITUDE, Place.LONGITUDE, Place.ELEVATION);

    /** An estimate, the way that it was made, and from how many gauges. */
    record Estimated(String method, List<String> predictors, int gauges, IndexEstimate index) {}

    private record Gauged(Place place, double index) {}

    final @Nullable String unit;
    private final List<Gauged> all;

    Gauges(Result result, Map<String, Place> places) {
        List<StationResult> stations = result.stations().stream()
                .filter(station -> station.index() != null)
                .toList();
        List<Optional<String>> units = stations.stream()
                .map(station -> Optional.ofNullable(station.unit()))
                .distinct()
                .toList();
        if (units.size() > 1 && units.contains(Optional.<String>empty())) {
            throw new InvalidFieldException(
                    "unit",
                    "is stated for some stations of the region and not for others, so their indices cannot be compared");
        }
        String common = units.isEmpty() ? null : units.get(0).orElse(null);
        unit = common;
        all = stations.stream()
                .map(station -> {
                    double index = Objects.requireNonNull(station.index());
                    return new Gauged(
                            places.getOrDefault(station.station(), Place.UNKNOWN),
                            common == null
                                    ? index
                                    : Units.convert(index, Objects.requireNonNull(station.unit()), common));
                })
                .toList();
    }

    /** Unless the predictors are named, the way with the smallest leave-one-out error. An area is never ignored. */
    Estimated estimate(Site site, double intervalFactor) {
        IndexEstimate own = site.index();
        if (own != null) {
            // The gauges' indices have the factor already.
            return new Estimated(
                    "given",
                    List.of(),
                    0,
                    new IndexEstimate(intervalFactor * own.value(), own.standardError(), own.degreesOfFreedom(), null));
        }
        if (!site.predictors().isEmpty()) {
            return regression("predictors", site.predictors(), site.place());
        }
        List<String> given = List.copyOf(site.place().attributes().keySet());
        List<String> others = given.stream()
                .filter(name -> !name.equals(Place.LATITUDE) && !name.equals(Place.LONGITUDE))
                .toList();
        if (others.isEmpty()) {
            return byDistance(site.place());
        }
        List<Estimated> ways = new ArrayList<>(List.of(regression("at", others, site.place())));
        if (site.place().position().isPresent()) {
            ifPossible(() -> regression("at", given, site.place())).ifPresent(ways::add);
            ifPossible(() -> byDistance(site.place()))
                    .filter(way -> !others.contains("area"))
                    .ifPresent(ways::add);
        }
        return Collections.min(
                ways,
                Comparator.comparingDouble(
                        way -> Objects.requireNonNull(way.index().leaveOneOutError())));
    }

    /** Where the site lies beyond the gauges. */
    List<Warning> extrapolations(Place site) {
        List<Warning> warnings = new ArrayList<>();
        site.attributes().forEach((name, value) -> {
            DoubleSummaryStatistics range = all.stream()
                    .flatMap(gauge -> gauge.place().get(name).stream())
                    .mapToDouble(v -> v)
                    .summaryStatistics();
            boolean coordinate =
                    site.position().isPresent() && (name.equals(Place.LATITUDE) || name.equals(Place.LONGITUDE));
            if (!coordinate && range.getCount() > 0 && (value < range.getMin() || value > range.getMax())) {
                warnings.add(WarningCode.OUTSIDE_RANGE.warn(
                        "The site's " + name + ", " + Wording.plain(value) + ", is outside the gauged range of "
                                + Wording.plain(range.getMin()) + " to " + Wording.plain(range.getMax())
                                + ". The bounds do not cover such an extrapolation."));
            }
        });
        List<Position> positions =
                all.stream().flatMap(gauge -> gauge.place().position().stream()).toList();
        site.position()
                .filter(here -> positions.size() > 1 && !here.isAmong(positions))
                .ifPresent(here -> {
                    double nearest = distance(here, positions);
                    double sparsest = positions.stream()
                            .mapToDouble(gauge -> distance(gauge, positions))
                            .max()
                            .orElseThrow();
                    String message = "The site lies outside the area that the region's gauges span, "
                            + Wording.significant(nearest, 2) + " km from the nearest.";
                    warnings.add(
                            nearest > sparsest
                                    ? WarningCode.OUTSIDE_RANGE.warn(
                                            message + " The bounds do not cover such an extrapolation.")
                                    : WarningCode.OUTSIDE_RANGE.warn(false, message));
                });
        return warnings;
    }

    private static double distance(Position from, List<Position> positions) {
        return positions.stream()
                .filter(other -> !other.equals(from))
                .mapToDouble(from::kilometresTo)
                .min()
                .orElse(0);
    }

    private Estimated byDistance(Place site) {
        Position here = site.position()
                .orElseThrow(() -> new InvalidFieldException("at", "needs both a latitude and a longitude"));
        new Attributes(List.of(Place.LATITUDE, Place.LONGITUDE))
                .requirePresent("at", all.stream().map(Gauged::place).toList(), DistanceWeighting.FEWEST_GAUGES);
        List<Gauged> placed = all.stream()
                .filter(gauge -> gauge.place().position().isPresent())
                .toList();
        return new Estimated(
                "distance",
                List.of(Place.LATITUDE, Place.LONGITUDE),
                placed.size(),
                DistanceWeighting.predict(
                        placed.stream()
                                .map(gauge -> gauge.place().position().orElseThrow())
                                .toList(),
                        indices(placed),
                        here));
    }

    /** A predictor enters by its logarithm, unless it is a coordinate or the elevation, or some gauge's is not positive. */
    private Estimated regression(String field, List<String> names, Place site) {
        Attributes predictors = new Attributes(names.stream()
                .map(Place::key)
                .map(name -> LINEAR.contains(name)
                                || name.startsWith("log:")
                                || all.stream()
                                        .anyMatch(
                                                gauge -> gauge.place().get(name).orElse(1.0) <= 0)
                        ? name
                        : "log:" + name)
                .toList());
        predictors.require(
                field, all.stream().map(Gauged::place).toList(), names.size() + IndexRegression.SPARE_GAUGES);
        if (!predictors.lacking(site).isEmpty()) {
            throw new InvalidFieldException(
                    "at",
                    "must give the site's "
                            + String.join(", ", predictors.lacking(site)).replace("log:", "positive "));
        }
        List<Gauged> known = all.stream()
                .filter(gauge -> predictors.lacking(gauge.place()).isEmpty())
                .toList();
        return new Estimated(
                "regression",
                predictors.names(),
                known.size(),
                IndexRegression.predict(
                                known.stream()
                                        .map(gauge -> predictors.of(gauge.place()))
                                        .toList(),
                                indices(known),
                                predictors.of(site))
                        .filter(found -> found.value() > 1e-15
                                && found.value() < Maximum.MAX_VALUE
                                && found.standardError() < 10)
                        .orElseThrow(
                                () -> new InvalidFieldException(
                                        field,
                                        "gives no regression: the attributes depend on each other, vary at only one station, or lie far from the gauges'. Use fewer")));
    }

    private static Optional<Estimated> ifPossible(Supplier<Estimated> way) {
        try {
            return Optional.of(way.get());
        } catch (InvalidFieldException lacksWhatItNeeds) {
            return Optional.empty();
        }
    }

    private static double[] indices(List<Gauged> gauges) {
        return gauges.stream().mapToDouble(Gauged::index).toArray();
    }
}
