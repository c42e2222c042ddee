package org.freshet.formats.agencies;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.analysis.series.StationSummary;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.text.Line;
import org.freshet.formats.text.Sheet;

/** Hosking's summary file: a title, and then id, n, mean, t, t3, t4 and t5 for each station. */
final class HoskingSummaries implements TextFormat {
    private static final Pattern STATION =
            Pattern.compile(" *(\\S.{0,127}?)\\s+(\\d{1,5})\\s+([\\d.]+)" + "\\s+(-?0?\\.\\d+)".repeat(4) + "\\s*");

    @Override
    public String name() {
        return "Hosking's station summaries";
    }

    /** A first line that names the columns makes it a table like any other. */
    @Override
    public boolean recognises(List<Line> head) {
        return head.size() > 1
                && !head.get(0).text().matches("(?i).*\\bt_?3\\b.*")
                && head.stream()
                        .skip(1)
                        .limit(3)
                        .allMatch(line -> STATION.matcher(line.text()).matches());
    }

    @Override
    public void read(Sheet sheet, FileContents contents) {
        Numbers numbers = Numbers.withPoint(contents.options());
        for (Line line : sheet) {
            Matcher m = STATION.matcher(line.text());
            if (m.matches()) {
                contents.attempt(
                        line.number(),
                        () -> contents.summary(new StationSummary(
                                m.group(1),
                                Numbers.whole("n", m.group(2)),
                                0,
                                numbers.number("mean", m.group(3)),
                                numbers.number("t", m.group(4)),
                                numbers.number("t3", m.group(5)),
                                numbers.number("t4", m.group(6)),
                                numbers.number("t5", m.group(7)))));
            } else if (!line.equals(sheet.head().get(0))) {
                contents.problem(line.number(), null, "must hold id, n, mean, t, t3, t4 and t5");
            }
        }
    }
}
