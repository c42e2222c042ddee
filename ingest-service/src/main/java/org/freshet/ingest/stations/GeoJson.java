package org.freshet.ingest.stations;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.freshet.analysis.json.Json;

/** Stations in the form of RFC 7946. */
final class GeoJson {
    static final String MEDIA_TYPE = "application/geo+json";

    private GeoJson() {}

    static byte[] write(Map<String, StationDetails> stations) {
        ObjectNode collection = Json.mapper().createObjectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        stations.forEach((id, details) -> {
            ObjectNode feature = features.addObject().put("type", "Feature").put("id", id);
            if (details.latitude() == null || details.longitude() == null) {
                feature.putNull("geometry");
            } else {
                // No third coordinate: that would be a height above the ellipsoid, which an elevation is not.
                feature.putObject("geometry")
                        .put("type", "Point")
                        .putArray("coordinates")
                        .add(details.longitude())
                        .add(details.latitude());
            }
            ObjectNode properties = feature.putObject("properties")
                    .put("station", id)
                    .put("name", details.name())
                    .put("elevation", details.elevation());
            details.attributes().forEach((name, value) -> properties.putIfAbsent(name, properties.numberNode(value)));
        });
        return Json.write(collection);
    }
}
