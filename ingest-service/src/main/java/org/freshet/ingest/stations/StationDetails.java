package org.freshet.ingest.stations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.freshet.analysis.series.Names;
import org.freshet.web.http.Fields;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a station apart from its data.
 *
 * @param attributes any other numbers, such as a catchment's area
 */
public record StationDetails(
        @Nullable String name,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Double elevation,
        Map<String, Double> attributes) {
    static final StationDetails UNKNOWN = new StationDetails(null, null, null, null, Map.of());

    /** With those that GET adds, so that its answer can be edited and sent back. */
    private static final Set<String> NO_ATTRIBUTES =
            Set.of("name", "latitude", "longitude", "elevation", "attributes", "id", "series");

    /** Attributes may stand beside the name or inside {@code attributes}. */
    static StationDetails read(JsonNode json) {
        Fields fields = new Fields("body", json);
        Map<String, Double> attributes = new TreeMap<>();
        JsonNode nested = fields.get("attributes");
        if (nested != null) {
            collect(new Fields("attributes", nested), Set.of(), attributes);
        }
        collect(fields, NO_ATTRIBUTES, attributes);
        return new StationDetails(
                fields.name("name"),
                degrees(fields, "latitude", 90),
                degrees(fields, "longitude", 180),
                fields.number("elevation"),
                attributes);
    }

    private static void collect(Fields fields, Set<String> skipped, Map<String, Double> attributes) {
        for (String name : fields.names()) {
            Double value = skipped.contains(name) ? null : fields.number(name);
            if (value != null) {
                attributes.put(Names.checked("attributes", name), value);
            }
        }
    }

    private static @Nullable Double degrees(Fields fields, String name, int limit) {
        Double value = fields.number(name);
        if (value != null && Math.abs(value) > limit) {
            throw Fields.wrong(name, "from -" + limit + " to " + limit, value);
        }
        return value;
    }
}
