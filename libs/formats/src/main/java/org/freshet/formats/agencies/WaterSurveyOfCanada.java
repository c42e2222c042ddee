package org.freshet.formats.agencies;

import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/** The Water Survey of Canada's daily series. Parameter 1 is the flow, and 2 the level. */
final class WaterSurveyOfCanada implements TableFormat {
    @Override
    public String name() {
        return "Water Survey of Canada daily flows";
    }

    @Override
    public boolean recognises(Table table) {
        return table.header().has("id", "param", "date") && table.header().find("flow", "value") >= 0;
    }

    @Override
    public void read(Table table, FileContents contents) {
        Header header = table.header();
        int station = header.find("id");
        int parameter = header.find("param");
        int date = header.find("date");
        int flow = header.find("flow", "value");
        contents.assume("read the rows of PARAM 1, the flow");
        table.forEachRow(contents, 0, row -> {
            if (row.get(date).isEmpty() && row.get(parameter).isEmpty()) {
                contents.leaveOut(row.number(), null, null, "text, and no data");
            } else if (Numbers.whole("PARAM", row.get(parameter)) == 1) {
                contents.feed(row.get(station), "m3/s")
                        .daily(table.date(row, date), table.numbers().value(row.get(flow)));
            }
        });
    }
}
