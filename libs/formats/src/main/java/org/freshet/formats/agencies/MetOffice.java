package org.freshet.formats.agencies;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Names;
import org.freshet.formats.StationMetadata;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/** The Met Office's historic station data: a row for each month, below the station's name and place. */
final class MetOffice implements TableFormat {
    private static final Pattern PLACE =
            Pattern.compile("(?i)Lat +(-?[\\d.]{1,12}),? +Lon +(-?[\\d.]{1,12})(?:, +(\\d{1,4}) ?m)?");

    @Override
    public String name() {
        return "Met Office monthly station data";
    }

    @Override
    public boolean recognises(Table table) {
        return table.header().has("yyyy", "mm", "af", "rain");
    }

    @Override
    public void read(Table table, FileContents contents) {
        Header header = table.header();
        String station =
                contents.station(table.above().size() > 1 ? table.above().get(0).columns(1, Names.MAX_LENGTH) : null);
        table.above().stream()
                .map(line -> PLACE.matcher(line.text()))
                .filter(Matcher::find)
                .findFirst()
                .ifPresent(place -> contents.attempt(0, () -> {
                    Numbers numbers = Numbers.withPoint(contents.options());
                    Double height = place.group(3) == null ? null : Double.valueOf(place.group(3));
                    contents.describe(new StationMetadata(
                            station,
                            station,
                            numbers.number("latitude", place.group(1)),
                            numbers.number("longitude", place.group(2)),
                            height,
                            Map.of()));
                }));
        int year = header.find("yyyy");
        int rain = header.find("rain");
        // Rows end with remarks or without the sunshine, and between them stand the units and notes such as "Site
        // closed".
        table.forEachRow(contents, 0, row -> {
            if (!row.get(year).matches("\\d.*")) {
                return;
            }
            if (row.cells().size() <= rain) {
                throw new InvalidFieldException("value", "is cut off");
            }
            double total = table.numbers().value(row.get(rain).replaceFirst("(?<=\\d)[*#$]+$", ""));
            contents.feed(station, "mm")
                    .monthly(
                            Numbers.whole("year", row.get(year)),
                            Numbers.whole("month", row.get(header.find("mm"))),
                            total);
        });
    }
}
