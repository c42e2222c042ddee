package org.freshet.formats.layouts;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.series.Maximum;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.gathering.Feed;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Dates;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;

/** A column for each month, or for each day of the month. Totals and other columns are ignored. */
final class CalendarGrid implements TableFormat {
    private static final List<String> MONTHS = List.of(
            "jan(uary?|v|vier)?|ene",
            "feb(ruary?)?|f[eé]v(r|rier)?",
            "mar(ch|s)?|mär|märz|mrz",
            "apr(il)?|avr(il)?|abr",
            "ma[yi]",
            "jun[ei]?|juin",
            "jul[yi]?|juil(let)?",
            "aug(ust)?|août|ago",
            "sep(t|tember|tembre)?",
            "o[ck]t(ober|obre)?",
            "nov(ember|embre)?",
            "de[cz](ember)?|déc(embre)?|dic");

    @Override
    public String name() {
        return "a grid of months or days";
    }

    @Override
    public boolean recognises(Table table) {
        Roles roles = Roles.of(table.header());
        return roles.year() >= 0 && columns(table.header(), roles).length > 0;
    }

    @Override
    public void read(Table table, FileContents contents) {
        Roles roles = Roles.of(table.header());
        int[] columns = columns(table.header(), roles);
        // In a row that runs from October to September, the year in the first column is not every month's.
        int first = IntStream.range(0, columns.length)
                        .filter(i -> columns[i] >= 0)
                        .boxed()
                        .min(Comparator.comparingInt(i -> columns[i]))
                        .orElseThrow()
                + 1;
        boolean wraps = roles.month() < 0 && IntStream.range(0, first - 1).anyMatch(i -> columns[i] >= 0);
        if (wraps && contents.options().get(ReadOptions.YEAR_NAMED_BY) == null) {
            throw contents.refusal("the months do not begin with January: say with "
                    + ReadOptions.YEAR_NAMED_BY.mention() + " start or end which of them the year is of");
        }
        int shift = contents.options().is(ReadOptions.YEAR_NAMED_BY, "end") ? -1 : 0;
        String station = roles.station() < 0 ? contents.station(null) : "";
        table.forEachRow(contents, 2, row -> {
            Feed feed = roles.feed(row, contents, station, null);
            double[] values = Arrays.stream(columns)
                    .mapToDouble(column -> table.numbers().value(row.get(column)))
                    .toArray();
            for (int i = 1; i <= columns.length; i++) {
                int year = roles.yearOf(row) + (wraps ? shift + (i < first ? 1 : 0) : 0);
                if (roles.month() >= 0) {
                    day(feed, year, roles.monthOf(row), i, values[i - 1]);
                } else if (roles.day() >= 0) {
                    day(feed, year, i, Numbers.whole("day", row.get(roles.day())), values[i - 1]);
                } else {
                    feed.monthly(year, i, values[i - 1]);
                }
            }
        });
    }

    /** Grids fill 30 February with a blank or a zero. */
    private static void day(Feed feed, int year, int month, int day, double value) {
        if (value > 0 || YearMonth.of(Maximum.checkYear(year), month).isValidDay(day)) {
            feed.daily(Dates.Date.of(year, month, day), value);
        }
    }

    /** The column of each month or day in turn, -1 for a month outside the table's season; none if this is no grid. */
    private static int[] columns(Header header, Roles roles) {
        if (roles.month() >= 0) {
            return roles.day() >= 0 ? new int[0] : numbered(header, 31, "d", "day", "value");
        }
        int[] named = MONTHS.stream()
                .map(Pattern::compile)
                .mapToInt(month -> IntStream.range(0, header.width())
                        .filter(c -> month.matcher(header.key(c)).matches())
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (Arrays.stream(named).filter(column -> column >= 0).count() >= 3) {
            return named;
        }
        return header.find("13") >= 0 ? new int[0] : numbered(header, 12, "m", "month");
    }

    private static int[] numbered(Header header, int count, String... prefixes) {
        int[] columns = IntStream.rangeClosed(1, count)
                .map(i -> header.find(Stream.concat(Stream.of(""), Stream.of(prefixes))
                        .flatMap(p -> Stream.of(p + i, p + "0" + i))
                        .toArray(String[]::new)))
                .toArray();
        return Arrays.stream(columns).allMatch(column -> column >= 0) ? columns : new int[0];
    }
}
