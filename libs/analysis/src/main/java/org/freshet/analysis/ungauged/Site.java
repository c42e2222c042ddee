package org.freshet.analysis.ungauged;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freshet.analysis.places.Attributes;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Maximum;
import org.freshet.statistics.clusters.Points;
import org.freshet.statistics.ungauged.IndexEstimate;
import org.freshet.statistics.ungauged.Position;
import org.jspecify.annotations.Nullable;

/**
 * A place without a gauge, and how to estimate it.
 *
 * @param predictors of the regression; empty to take whichever way predicts the gauges best
 * @param index the user's own, in place of an estimate
 * @param influence the station-years of a region of influence; null to use a fixed region
 * @param by the attributes that say which stations are alike; empty for the site's own
 */
public record Site(
        Place place,
        List<String> predictors,
        @Nullable IndexEstimate index,
        @Nullable Integer influence,
        List<String> by) {
    public static final List<String> NAMES = List.of("at", "predictors", "index", "indexError", "influence", "by");

    public static Site of(TextOptions options) {
        Place place = Place.parse("at", options.text("at").orElse(""));
        Optional<Double> index = options.number("index", 1e-9, Maximum.MAX_VALUE);
        Optional<Double> error = options.number("indexError", 0, Maximum.MAX_VALUE);
        if (index.isPresent() != error.isPresent()) {
            throw new InvalidFieldException(
                    "indexError", "and the index go together: the bounds need the index's standard error, in its unit");
        }
        if (index.isEmpty() && place.attributes().isEmpty()) {
            throw new InvalidFieldException(
                    "at",
                    "is needed, such as latitude=30.1,longitude=-97.5 or area=120, unless you give the index and its error");
        }
        return new Site(
                place,
                options.texts("predictors"),
                index.map(value -> IndexEstimate.given(value, error.orElseThrow()))
                        .orElse(null),
                options.number("influence", 20, 100_000).map(Double::intValue).orElse(null),
                options.texts("by"));
    }

    /**
     * The stations that have the site's attributes, the most alike first. Coordinates alone are compared by distance,
     * and anything else by standardised attributes.
     */
    public List<String> mostAlike(Map<String, Place> stations) {
        Attributes attributes = new Attributes(
                by.isEmpty()
                        ? place.attributes().keySet().stream()
                                .map(name -> name.equals("area") ? "log:area" : name)
                                .toList()
                        : by);
        if (attributes.names().isEmpty() || !attributes.lacking(place).isEmpty()) {
            throw new InvalidFieldException(
                    "at",
                    "must give the site's "
                            + (attributes.names().isEmpty()
                                    ? "attributes"
                                    : String.join(", ", attributes.lacking(place)))
                            + ", to find the stations like it");
        }
        attributes.require("at", stations.values(), 2);
        List<Map.Entry<String, Place>> known = new TreeMap<>(stations)
                .entrySet().stream()
                        .filter(station ->
                                attributes.lacking(station.getValue()).isEmpty())
                        .toList();
        if (Set.copyOf(attributes.names()).equals(Set.of(Place.LATITUDE, Place.LONGITUDE))) {
            Position here = place.position().orElseThrow();
            return known.stream()
                    .sorted(Comparator.comparingDouble(station ->
                            here.kilometresTo(station.getValue().position().orElseThrow())))
                    .map(Map.Entry::getKey)
                    .toList();
        }
        Points points = Points.standardised(Stream.concat(known.stream().map(Map.Entry::getValue), Stream.of(place))
                .map(attributes::of)
                .toList());
        return points.nearest(known.size()).stream()
                .map(i -> known.get(i).getKey())
                .toList();
    }
}
