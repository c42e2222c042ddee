package org.freshet.formats;

import java.util.List;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;

/**
 * What was read: series or summaries, never both and never neither, sorted by station.
 *
 * @param notes what was read, assumed and left out, for the user to see
 */
public record Dataset(List<Series> series, List<StationSummary> summaries, List<String> notes) {
    public Dataset {
        series = List.copyOf(series);
        summaries = List.copyOf(summaries);
        notes = List.copyOf(notes);
    }
}
