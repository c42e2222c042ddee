package org.freshet.formats;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.StationSummary;

/** Reads a table of station summaries, as studies print them. */
final class SummaryReader {
    static final List<String> COLUMNS = List.of("station", "n", "t", "t3", "t4");
    private static final List<String> OPTIONAL = List.of("mean", "censored", "t5");

    private SummaryReader() {}

    static List<StationSummary> read(Table table, Findings findings) {
        table.ignoreAllBut(COLUMNS, OPTIONAL);
        Map<String, StationSummary> stations = new TreeMap<>();
        table.read(row -> add(stations, parse(row)));
        if (stations.isEmpty()) {
            throw findings.refusal("the file holds no stations");
        }
        findings.note("read the summaries of " + stations.size() + " stations");
        return List.copyOf(stations.values());
    }

    static void add(Map<String, StationSummary> stations, StationSummary summary) {
        if (stations.putIfAbsent(summary.station(), summary) != null) {
            throw new InvalidFieldException("station", summary.station() + " has two summaries");
        }
    }

    private static StationSummary parse(Row row) {
        return new StationSummary(
                row.text("station"),
                row.whole("n"),
                isAbsent(row, "censored") ? 0 : row.whole("censored"),
                isAbsent(row, "mean") ? null : row.number("mean"),
                row.number("t"),
                row.number("t3"),
                row.number("t4"),
                isAbsent(row, "t5") ? null : row.number("t5"));
    }

    private static boolean isAbsent(Row row, String column) {
        return row.text(column).isEmpty() || row.text(column).equalsIgnoreCase("NA");
    }
}
