package org.freshet.formats;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;

/**
 * What was read: series or summaries, never both and never neither, sorted by station.
 *
 * @param groups the stations of each value of the region column, if one was named
 * @param notes what was read, assumed and left out, for the user to see
 */
public record Dataset(
        List<Series> series, List<StationSummary> summaries, Map<String, Set<String>> groups, List<String> notes) {
    public Dataset {
        series = List.copyOf(series);
        summaries = List.copyOf(summaries);
        notes = List.copyOf(notes);
    }

    /** Only the stations of one group. */
    public Dataset group(String name) {
        Set<String> stations = groups.getOrDefault(name, Set.of());
        return new Dataset(
                series.stream()
                        .filter(one -> stations.contains(one.id().station()))
                        .toList(),
                summaries.stream()
                        .filter(one -> stations.contains(one.station()))
                        .toList(),
                Map.of(name, stations),
                notes);
    }
}
