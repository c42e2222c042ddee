package org.freshet.analysis.region;

import java.util.List;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.SeriesId;
import org.jspecify.annotations.Nullable;

/** A set of stations, one variable and duration, and settings. The stations are kept sorted, each once. Only a rule leaves a region without any. */
public record Region(
        String id,
        String name,
        List<String> stations,
        String variable,
        @Nullable String duration,
        Settings settings) {
    public static final int MAX_STATIONS = 5000;

    public Region {
        id = Names.checked("id", id);
        name = Names.checked("name", name);
        stations = stations.stream()
                .map(s -> Names.checked("stations", s))
                .distinct()
                .sorted()
                .toList();
        variable = Names.checked("variable", variable);
        duration = Durations.canonical(duration);
        if (stations.size() > MAX_STATIONS) {
            throw new InvalidFieldException(
                    "stations", "must list from 1 to " + MAX_STATIONS + " stations, but lists " + stations.size());
        }
        settings.checkForRegionOf(stations.size());
    }

    public SeriesId seriesOf(String station) {
        return new SeriesId(station, variable, duration);
    }

    public Region with(Settings other) {
        return new Region(id, name, stations, variable, duration, other);
    }

    public Region withStations(List<String> others) {
        return new Region(id, name, others, variable, duration, settings);
    }
}
