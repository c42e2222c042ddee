package org.freshet.analysis.forming;

import java.util.List;
import org.freshet.analysis.options.Form;
import org.freshet.analysis.options.Given;
import org.freshet.analysis.options.Option;
import org.freshet.analysis.region.Region;

/**
 * What a proposed region must be.
 *
 * @param by the attributes to cluster on; empty for the default
 */
public record Criteria(List<String> by, int minimumStations, int minimumStationYears, double maximumH) {
    private static final Option<List<String>> BY = Option.of(
            "by",
            "Attributes",
            Form.text("NAME").list(100),
            "What to cluster on; log:NAME takes a logarithm. Default: latitude, longitude and, if all have one, elevation.");
    static final Option<Long> MINIMUM_STATIONS = Option.of(
                    "minimumStations", "Fewest stations", Form.whole(2, Region.MAX_STATIONS), "In a region.")
            .orElse("5");
    static final Option<Long> MINIMUM_STATION_YEARS = Option.of(
                    "minimumStationYears", "Fewest station-years", Form.whole(0, 1_000_000), "In a region.")
            .orElse("150");
    private static final Option<Double> MAXIMUM_H = Option.of(
                    "maximumH", "Split from H1", Form.number("H", 0.1, 100), "The H1 from which a group is split.")
            .orElse("2");

    public static final List<Option<?>> OPTIONS = List.of(BY, MINIMUM_STATIONS, MINIMUM_STATION_YEARS, MAXIMUM_H);

    public static Criteria of(Given given) {
        return new Criteria(
                given.find(BY).orElse(List.of()),
                given.get(MINIMUM_STATIONS).intValue(),
                given.get(MINIMUM_STATION_YEARS).intValue(),
                given.get(MAXIMUM_H));
    }
}
