package org.freshet.formats.layouts;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/** A row for each station, with its name, its place and any other numbers. */
final class StationList implements TableFormat {
    @Override
    public String name() {
        return "a table of stations";
    }

    @Override
    public boolean recognises(Table table) {
        Header header = table.header();
        int station = Roles.stationOf(header);
        return station >= 0
                && header.find("value") < 0
                && (!StationColumns.of(table, station).isEmpty() || hasARowForEach(table, station));
    }

    @Override
    public void read(Table table, FileContents contents) {
        StationColumns columns = StationColumns.of(table, Roles.stationOf(table.header()));
        List<Integer> attributes = IntStream.range(0, table.header().width())
                .filter(column ->
                        !columns.holds(column) && !table.header().title(column).isEmpty() && table.isNumeric(column))
                .boxed()
                .toList();
        table.forEachRow(contents, 1, row -> contents.describe(columns.read(row, attributes)));
    }

    /** With numbers beside the ids. Values whose column of years is misnamed repeat their ids. */
    private static boolean hasARowForEach(Table table, int station) {
        return table.sample().stream().map(row -> row.get(station)).distinct().count()
                        == table.sample().size()
                && IntStream.range(0, table.header().width())
                        .anyMatch(column -> column != station && table.isNumeric(column));
    }
}
