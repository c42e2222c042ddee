package org.freshet.formats.agencies;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.formats.StationMetadata;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.layouts.StationColumns;
import org.freshet.formats.tables.Dates;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/**
 * The tables of daily rainfall that differ only in their columns' names and in what makes a day valid.
 *
 * @param marks the columns by which the format is known
 * @param values the names that the value's column may have
 * @param perMillimetre how many of the file's units make a millimetre
 * @param flag the column that says whether a day is valid, and the pattern that it must then match
 */
record FlaggedDays(
        String name,
        List<String> marks,
        String station,
        List<String> values,
        int perMillimetre,
        String flag,
        String valid,
        String remark)
        implements TableFormat {

    static final FlaggedDays ECAD = new FlaggedDays(
            "ECA&D daily precipitation",
            List.of("date", "qrr"),
            "staid",
            List.of("rr"),
            10,
            "qrr",
            "0",
            "RR is in tenths of a millimetre, and valid where Q_RR is 0");
    static final FlaggedDays DWD = new FlaggedDays(
            "DWD daily precipitation",
            List.of("stationsid", "messdatum"),
            "stationsid",
            List.of("rs", "rsk", "niederschlagshoehe"),
            1,
            "",
            ".*",
            "-999 is missing");
    static final FlaggedDays CANADA = new FlaggedDays(
            "Environment Canada daily climate",
            List.of("datetime", "day", "totalprecipflag"),
            "climateid",
            List.of("totalprecip"),
            1,
            "totalprecipflag",
            "(?i)[TE]?",
            "read Total Precip, which is valid without a flag or with T or E");
    static final FlaggedDays AUSTRALIA = new FlaggedDays(
            "Australian Bureau of Meteorology daily rainfall",
            List.of("bureauofmeteorologystationnumber", "year", "month", "day"),
            "bureauofmeteorologystationnumber",
            List.of("rainfallamount"),
            1,
            "periodoverwhichrainfallwasmeasured",
            "([01]([.,]0)?)?",
            "a fall measured over more than one day is missing");

    /** ECA&D and older Canadian files name their station only above the table. */
    private static final Pattern ID_ABOVE = Pattern.compile("(?:STAID: *|Climate Identifier\\W{1,4})(\\w{1,20})");

    private static final Pattern NAME_ABOVE = Pattern.compile("series of station (.{1,128}?) \\(STAID");

    @Override
    public boolean recognises(Table table) {
        return table.header().has(marks.toArray(String[]::new)) && valueColumn(table) >= 0;
    }

    @Override
    public void read(Table table, FileContents contents) {
        Header header = table.header();
        int ids = header.find(station);
        int value = valueColumn(table);
        int date = header.has("year", "month", "day") ? -1 : header.find("date", "messdatum");
        int[] parts = Stream.of("year", "month", "day").mapToInt(header::find).toArray();
        int flags = flag.isEmpty() ? -1 : header.find(flag);
        Pattern isValid = Pattern.compile(valid);
        String only = ids < 0 ? contents.station(above(table, ID_ABOVE).orElse(null)) : "";
        if (ids < 0) {
            above(table, NAME_ABOVE)
                    .ifPresent(
                            found -> contents.attempt(0, () -> contents.describe(StationMetadata.named(only, found))));
        }
        StationColumns places = StationColumns.of(table, ids);
        contents.assume(remark);
        table.forEachRow(contents, 1, row -> {
            Dates.Date day = date >= 0
                    ? table.date(row, date)
                    : Dates.Date.of(
                            Numbers.whole("year", row.get(parts[0])),
                            Numbers.whole("month", row.get(parts[1])),
                            Numbers.whole("day", row.get(parts[2])));
            double amount = isValid.matcher(row.get(flags)).matches()
                    ? table.numbers().value(row.get(value)) / perMillimetre
                    : Double.NaN;
            // Canadian files fill a gap with rows that hold only their dates.
            if (ids >= 0 && row.get(ids).isEmpty() && Double.isNaN(amount)) {
                return;
            }
            contents.feed(ids < 0 ? only : row.get(ids), "mm").daily(day, amount);
            places.describeOnce(row, contents);
        });
    }

    private int valueColumn(Table table) {
        return table.header().find(values.toArray(String[]::new));
    }

    private static Optional<String> above(Table table, Pattern pattern) {
        return table.above().stream()
                .map(line -> pattern.matcher(line.text()))
                .filter(Matcher::find)
                .findFirst()
                .map(found -> found.group(1));
    }
}
