package org.freshet.formats.agencies;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Dates;

/** USGS's rules for annual peaks, which its two formats share. */
final class Peaks {
    private static final YearRule WATER_YEAR = YearRule.wholeYear(10, true);

    private final FileContents contents;
    private final Set<String> altered = new TreeSet<>();

    Peaks(FileContents contents) {
        this.contents = contents;
        contents.assume("water years run from October to September, and are named by their end");
    }

    /** Without a month, the written year is the water year. */
    void add(long row, String station, Dates.Date date, double flow, String codes) {
        int year = date.month() == 0 ? date.year() : WATER_YEAR.yearOf(date.year(), date.month());
        if (codes.contains("7")) {
            contents.leaveOut(row, station, year, "a historic peak (code 7), outside the systematic record");
            return;
        }
        if (codes.matches("(?i).*[56C].*") && !Double.isNaN(flow)) {
            altered.add(station);
        }
        contents.feed(station, "cfs").annual(row, year, flow, WATER_YEAR);
    }

    void finish() {
        if (!altered.isEmpty()) {
            contents.warn(
                    "peaks are coded as regulated or urbanised (5, 6 or C) at " + Wording.list(List.copyOf(altered)));
        }
    }
}
