package org.freshet.formats.agencies;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.formats.StationMetadata;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/** USGS's table of annual peaks: RDB, or the same saved again as CSV or a workbook. */
final class UsgsPeaks implements TableFormat {
    private static final Pattern SITE = Pattern.compile("\\s*\"?# +USGS +(\\d{8,15}) +([^\"\\t]{1,128}?)[\",;\\s]*");

    @Override
    public String name() {
        return "USGS annual peaks";
    }

    @Override
    public boolean recognises(Table table) {
        return table.header().has("peakdt", "peakva");
    }

    @Override
    public void read(Table table, FileContents contents) {
        Header header = table.header();
        List<Matcher> sites = table.above().stream()
                .map(line -> SITE.matcher(line.text()))
                .filter(Matcher::matches)
                .toList();
        sites.forEach(site ->
                contents.attempt(0, () -> contents.describe(StationMetadata.named(site.group(1), site.group(2)))));
        int station = header.find("siteno");
        int date = header.find("peakdt");
        int flow = header.find("peakva");
        int codes = header.find("peakcd");
        String only =
                station < 0 ? contents.station(sites.size() == 1 ? sites.get(0).group(1) : null) : "";
        Peaks peaks = new Peaks(contents);
        table.forEachRow(
                contents,
                date + 1,
                row -> peaks.add(
                        row.number(),
                        station < 0 ? only : row.get(station),
                        table.date(row, date).certain(),
                        table.numbers().value(row.get(flow)),
                        row.get(codes)));
        peaks.finish();
    }
}
