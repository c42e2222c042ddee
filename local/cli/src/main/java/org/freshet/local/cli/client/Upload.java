package org.freshet.local.cli.client;

import java.util.List;
import java.util.Map;
import org.freshet.analysis.series.Series;
import org.freshet.formats.Dataset;

/** What was read from files, as the server takes it. The server keeps the account of the reading with the import. */
public record Upload(
        String name,
        List<Series> series,
        Map<String, ?> stations,
        String format,
        List<String> assumed,
        List<String> warnings,
        List<?> leftOut) {
    static final String MEDIA_TYPE = "application/vnd.freshet.import+json";

    public static Upload of(String name, Dataset data) {
        return new Upload(name, data.series(), Map.of(), "CSV", List.of(), data.notes(), List.of());
    }

    /** Of series that come from no file. */
    public static Upload of(String name, List<Series> series) {
        return new Upload(name, series, Map.of(), "series", List.of(), List.of(), List.of());
    }
}
