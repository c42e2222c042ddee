package org.freshet.analysis.forming;

import java.util.List;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.region.Region;

/**
 * What a proposed region must be.
 *
 * @param by the attributes to cluster on; empty for the default
 */
public record Criteria(List<String> by, int minimumStations, int minimumStationYears, double maximumH) {
    public static final List<String> NAMES = List.of("by", "minimumStations", "minimumStationYears", "maximumH");

    public static Criteria of(TextOptions options) {
        return new Criteria(
                options.texts("by"),
                options.number("minimumStations", 2, Region.MAX_STATIONS)
                        .orElse(5.0)
                        .intValue(),
                options.number("minimumStationYears", 0, 1e6).orElse(150.0).intValue(),
                options.number("maximumH", 0.1, 100).orElse(2.0));
    }
}
