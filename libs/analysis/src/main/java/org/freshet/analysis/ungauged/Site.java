package org.freshet.analysis.ungauged;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.analysis.options.Form;
import org.freshet.analysis.options.Given;
import org.freshet.analysis.options.Option;
import org.freshet.analysis.places.Attributes;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.text.InvalidFieldException;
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
    private static final Option<String> AT =
            Option.of("at", "Site", Form.text("NAME=X,..."), "The site: latitude=30.1,longitude=-97.5 or area=120.");
    private static final Option<List<String>> PREDICTORS = Option.of(
            "predictors",
            "Predictors",
            Form.text("NAME").list(100),
            "Of the index's regression. Default: whatever predicts the gauges best.");
    private static final Option<Double> INDEX = Option.of(
            "index",
            "Your own index value",
            Form.number("X", 1e-9, Maximum.MAX_VALUE),
            "Your own index value, as the stations measure it: in their unit, and before any interval factor.");
    private static final Option<Double> INDEX_ERROR = Option.of(
            "indexError",
            "Its standard error",
            Form.number("S", 0, Maximum.MAX_VALUE),
            "Its standard error, in the same unit.");
    private static final Option<Long> INFLUENCE = Option.of(
            "influence",
            "Region of influence",
            Form.whole(20, 100_000),
            "Pools the most alike stations, up to N station-years.");
    private static final Option<List<String>> BY = Option.of(
            "by",
            "Attributes",
            Form.text("NAME").list(100),
            "What makes stations alike. Default: the attributes of the site.");

    public static final List<Option<?>> OPTIONS = List.of(AT, PREDICTORS, INDEX, INDEX_ERROR, INFLUENCE, BY);

    public static Site of(Given given) {
        Place place = Place.parse("at", given.find(AT).orElse(""));
        Optional<Double> index = given.find(INDEX);
        Optional<Double> error = given.find(INDEX_ERROR);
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
                given.find(PREDICTORS).orElse(List.of()),
                index.map(value -> IndexEstimate.given(value, error.orElseThrow()))
                        .orElse(null),
                given.find(INFLUENCE).map(Long::intValue).orElse(null),
                given.find(BY).orElse(List.of()));
    }

    /**
     * The stations that have the site's attributes, the most alike first. Coordinates alone are compared by distance,
     * and anything else by standardised attributes.
     */
    public List<String> mostAlike(Collection<String> ids, Map<String, Place> places) {
        Map<String, Place> stations = Place.of(ids, places);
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
        List<Map.Entry<String, Place>> known = stations.entrySet().stream()
                .filter(station -> attributes.lacking(station.getValue()).isEmpty())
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
