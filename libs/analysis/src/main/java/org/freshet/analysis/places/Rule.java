package org.freshet.analysis.places;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Names;
import org.freshet.statistics.ungauged.Position;
import org.jspecify.annotations.Nullable;

/**
 * Says by their attributes which stations belong to a region. A station must meet every part.
 *
 * @param polygon its corners as [longitude, latitude]; empty for anywhere
 */
public record Rule(List<List<Double>> polygon, Map<String, Range> ranges) {
    private static final int MAX_CORNERS = 10_000;

    /** From min up to, and without, max, so that neighbouring ranges share no station. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Range(@Nullable Double min, @Nullable Double max) {
        boolean holds(double value) {
            return (min == null || value >= min) && (max == null || value < max);
        }
    }

    /** The polygon may also be a GeoJSON Polygon without holes, alone or as the only feature. */
    public static Rule parse(JsonNode json) {
        if (!json.isObject()
                || json.propertyStream()
                        .anyMatch(part -> !List.of("polygon", "ranges").contains(part.getKey()))) {
            throw wrong("must be an object with a polygon, ranges or both");
        }
        Map<String, Range> ranges = new TreeMap<>();
        if (json.hasNonNull("ranges") && !json.get("ranges").isObject()) {
            throw wrong("needs its ranges as an object, such as {\"elevation\": {\"min\": 500}}");
        }
        json.path("ranges")
                .forEachEntry((name, range) -> ranges.put(Place.key(Names.checked("rule", name)), range(name, range)));
        Rule rule = new Rule(json.hasNonNull("polygon") ? corners(json.get("polygon")) : List.of(), ranges);
        if (rule.polygon.isEmpty() && ranges.isEmpty()) {
            throw wrong("needs a polygon or a range");
        }
        return rule;
    }

    /** A station that lacks an attribute does not meet its range. */
    public boolean holds(Place place) {
        return ranges.entrySet().stream()
                        .allMatch(range -> place.get(range.getKey())
                                .filter(range.getValue()::holds)
                                .isPresent())
                && (polygon.isEmpty() || place.position().filter(this::encloses).isPresent());
    }

    /** A ray to the east crosses the outline an odd number of times from inside. */
    private boolean encloses(Position point) {
        boolean inside = false;
        for (int i = 0; i < polygon.size(); i++) {
            List<Double> a = polygon.get(i);
            List<Double> b = polygon.get((i + 1) % polygon.size());
            if ((a.get(1) > point.latitude()) != (b.get(1) > point.latitude())) {
                inside ^= point.longitude()
                        < a.get(0) + (point.latitude() - a.get(1)) / (b.get(1) - a.get(1)) * (b.get(0) - a.get(0));
            }
        }
        return inside;
    }

    private static Range range(String name, JsonNode json) {
        Function<String, @Nullable Double> end =
                key -> json.has(key) ? Double.valueOf(json.get(key).doubleValue()) : null;
        Range range = new Range(end.apply("min"), end.apply("max"));
        if (!json.isObject()
                || json.isEmpty()
                || json.propertyStream()
                        .anyMatch(part ->
                                !part.getKey().matches("min|max") || !isWithin(part.getValue(), Double.MAX_VALUE))
                || (range.min() != null && !range.holds(range.min()))) {
            throw wrong("needs for " + name + " a min, a max, or a min below a max");
        }
        return range;
    }

    private static List<List<Double>> corners(JsonNode json) {
        JsonNode feature =
                json.path("features").size() == 1 ? json.get("features").get(0) : json;
        JsonNode geometry = feature.has("geometry") ? feature.get("geometry") : feature;
        JsonNode ring = geometry.path("type").asText().equals("Polygon")
                        && geometry.path("coordinates").size() == 1
                ? geometry.get("coordinates").path(0)
                : geometry;
        if (!ring.isArray()
                || (!ring.isEmpty() && ring.size() < 3)
                || ring.size() > MAX_CORNERS
                || ring.valueStream()
                        .anyMatch(corner -> !isWithin(corner.path(0), 180) || !isWithin(corner.path(1), 90))) {
            throw wrong(
                    "needs one polygon without holes, of 3 to " + MAX_CORNERS + " corners, each [longitude, latitude]");
        }
        return ring.valueStream()
                .map(corner ->
                        List.of(corner.get(0).doubleValue(), corner.get(1).doubleValue()))
                .toList();
    }

    private static boolean isWithin(JsonNode number, double limit) {
        return number.isNumber() && Math.abs(number.doubleValue()) <= limit;
    }

    private static InvalidFieldException wrong(String problem) {
        return new InvalidFieldException("rule", problem);
    }
}
