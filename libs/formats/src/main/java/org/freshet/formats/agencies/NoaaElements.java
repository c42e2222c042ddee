package org.freshet.formats.agencies;

import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/** GHCN-Daily by station or by year: a row for each day and element, in tenths of a millimetre. */
final class NoaaElements implements TableFormat {
    @Override
    public String name() {
        return "NOAA daily elements";
    }

    @Override
    public boolean recognises(Table table) {
        return table.header().has("id", "date", "element", "datavalue");
    }

    @Override
    public void read(Table table, FileContents contents) {
        Header header = table.header();
        int station = header.find("id");
        int date = header.find("date");
        int element = header.find("element");
        int value = header.find("datavalue");
        int flag = header.find("qflag");
        contents.assume("read PRCP, in tenths of a millimetre; a day with a quality flag is missing");
        table.forEachRow(contents, value + 1, row -> {
            if (row.get(element).equalsIgnoreCase("PRCP")) {
                contents.feed(row.get(station), "mm")
                        .daily(
                                table.date(row, date),
                                row.get(flag).isEmpty() ? table.numbers().value(row.get(value)) / 10 : Double.NaN);
            }
        });
    }
}
