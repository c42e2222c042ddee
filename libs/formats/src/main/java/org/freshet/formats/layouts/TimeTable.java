package org.freshet.formats.layouts;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.gathering.Feed;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Dates;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.tables.Row;
import org.freshet.formats.tables.Table;
import org.freshet.formats.tables.TableFormat;
import org.freshet.formats.text.Line;
import org.jspecify.annotations.Nullable;

/** A row for each year, month or day: long, or with a column for each station or for each duration. */
final class TimeTable implements TableFormat {
    /** A column of values, with the station or duration that its title gives. */
    private record Values(
            int column,
            String station,
            @Nullable String duration,
            @Nullable String unit) {}

    @Override
    public String name() {
        return "a table by year or date";
    }

    @Override
    public boolean recognises(Table table) {
        Roles roles = Roles.of(table.header());
        return (roles.year() >= 0 || roles.date() >= 0) && !roles.others(table).isEmpty();
    }

    @Override
    public void read(Table table, FileContents contents) {
        Roles roles = Roles.of(table.header());
        List<Values> columns = valueColumns(table, roles, contents);
        List<String> ignored = roles.others(table).stream()
                .filter(column -> columns.stream().noneMatch(values -> values.column() == column)
                        && !table.header().title(column).isEmpty())
                .map(column -> Line.quote(table.header().title(column)))
                .toList();
        if (!ignored.isEmpty()) {
            contents.assume("not read as values: " + Wording.list(ignored));
        }
        boolean byDate = roles.date() >= 0 && (roles.year() < 0 || (roles.day() < 0 && yearsRepeat(table, roles)));
        StationColumns places = StationColumns.of(table, roles.station());
        Numbers numbers = table.numbers();
        // Spreadsheets drop the empty cells at the end of a wide row.
        table.forEachRow(contents, columns.size() > 1 ? 2 : columns.get(0).column() + 1, row -> {
            Dates.Date date = byDate ? table.date(row, roles.date()) : dateOf(row, roles);
            YearRule rule = row.get(roles.yearRule()).isEmpty() ? null : YearRule.parse(row.get(roles.yearRule()));
            double[] cells = new double[columns.size()];
            Arrays.setAll(cells, i -> numbers.value(row.get(columns.get(i).column())));
            for (int i = 0; i < cells.length; i++) {
                Feed feed = feedOf(columns.get(i), row, roles, contents);
                if (date.month() == 0) {
                    feed.annual(row.number(), date.year(), cells[i], rule);
                } else if (date.day() == 0 && contents.options().sample() == Sample.MONTHLY) {
                    feed.monthly(date.year(), date.month(), cells[i]);
                } else {
                    feed.dated(row.number(), date, cells[i]);
                }
            }
            places.describeOnce(row, contents);
        });
        // The largest of a year's rows is no annual maximum if they are different quantities.
        if (!ignored.isEmpty() && contents.repeatsItsYears()) {
            throw contents.refusal("many years have several values, which " + Wording.list(ignored)
                    + " may tell apart; give one annual maximum for each station and year");
        }
    }

    private static Feed feedOf(Values values, Row row, Roles roles, FileContents contents) {
        return values.duration() == null
                ? roles.feed(row, contents, values.station(), values.unit())
                : contents.feed(
                        roles.station() < 0 ? values.station() : row.get(roles.station()),
                        null,
                        values.duration(),
                        row.get(roles.unit()).isEmpty() ? values.unit() : row.get(roles.unit()));
    }

    private static Dates.Date dateOf(Row row, Roles roles) {
        int year = roles.yearOf(row);
        if (roles.month() < 0) {
            return Dates.Date.of(year, 0, 0);
        }
        return Dates.Date.of(
                year, roles.monthOf(row), roles.day() < 0 ? 0 : Numbers.whole("day", row.get(roles.day())));
    }

    /** Beside a year, a date is when the maximum fell, unless the year has many. */
    private static boolean yearsRepeat(Table table, Roles roles) {
        Function<Integer, Long> distinct = column -> table.sample().stream()
                .map(row -> List.of(
                        row.get(roles.station()),
                        row.get(roles.variable()),
                        row.get(roles.duration()),
                        row.get(column)))
                .distinct()
                .count();
        return distinct.apply(roles.date()) > 1.6 * distinct.apply(roles.year());
    }

    private static List<Values> valueColumns(Table table, Roles roles, FileContents contents) {
        Header header = table.header();
        Supplier<String> station = () -> roles.station() < 0 ? contents.station(null) : "";
        String wanted = table.options().get(ReadOptions.COLUMN);
        if (wanted != null) {
            int column = header.named(wanted);
            if (column < 0) {
                throw contents.refusal("there is no column " + Line.quote(wanted));
            }
            return List.of(new Values(column, station.get(), durationOf(header, column), header.unit(column)));
        }
        List<Integer> others = roles.others(table);
        if (roles.day() >= 0 && roles.month() < 0 && roles.date() < 0) {
            throw contents.refusal("there is a column of days but none of months");
        }
        if (roles.month() >= 0
                && others.stream()
                                .filter(c -> header.key(c).matches("[0-3]?\\d"))
                                .count()
                        >= 25) {
            throw contents.refusal("this looks like a grid of days, but not all of the columns 1 to 31 are there");
        }
        List<Integer> durations = others.stream()
                .filter(column -> durationOf(header, column) != null)
                .toList();
        List<Integer> named = others.stream()
                .filter(column -> Roles.VALUE_NAMES.contains(header.key(column)))
                .toList();
        if (!durations.isEmpty() && named.isEmpty()) {
            contents.assume("each of " + durations.size() + " columns is a duration");
            return durations.stream()
                    .map(column -> new Values(column, station.get(), durationOf(header, column), header.unit(column)))
                    .toList();
        }
        List<Integer> numeric = others.stream()
                .filter(c -> !Roles.OTHER_NAMES.matcher(header.key(c)).matches() && table.isNumeric(c))
                .toList();
        // P and Q may be two of many stations.
        boolean wide = roles.station() < 0
                && numeric.size() > 1
                && named.stream().allMatch(c -> header.key(c).length() == 1)
                && numeric.size() > named.size();
        if (wide) {
            contents.assume("each of " + numeric.size() + " columns is a station; if they are different quantities, "
                    + ReadOptions.COLUMN.mention() + " picks one");
            if (numeric.stream().map(header::title).distinct().count() < numeric.size()) {
                throw contents.refusal("the header names a station twice");
            }
            return numeric.stream()
                    .map(column -> new Values(column, stationIn(header, column), null, header.unit(column)))
                    .toList();
        }
        List<Integer> candidates = named.isEmpty() ? numeric : named;
        if (candidates.size() != 1) {
            List<String> titles = (candidates.isEmpty() ? others : candidates)
                    .stream().map(column -> Line.quote(header.title(column))).toList();
            throw contents.refusal((candidates.isEmpty()
                            ? "no column is known to hold the values"
                            : "several columns may hold the values")
                    + " (" + Wording.list(titles) + "): pick one with " + ReadOptions.COLUMN.mention());
        }
        int column = candidates.get(0);
        if (!header.key(column).equals("value")) {
            contents.assume("the values are those of the column " + Line.quote(header.title(column)));
        }
        return List.of(new Values(column, station.get(), null, header.unit(column)));
    }

    private static String stationIn(Header header, int column) {
        return header.unit(column) == null
                ? header.title(column)
                : header.title(column).replaceFirst(" *[(\\[][^(\\[]*[)\\]]$", "");
    }

    private static @Nullable String durationOf(Header header, int column) {
        String title = header.title(column).toLowerCase(Locale.ROOT).replaceFirst(" *[(\\[].*", "");
        Matcher spelled = Pattern.compile("([1-9]\\d{0,3})[ _-]?(min|h|d)(?:s|utes?|rs?|ours?|ays?)?")
                .matcher(title);
        if (spelled.matches()) {
            return spelled.group(1) + spelled.group(2);
        }
        return title.matches("pt[1-9]\\d{0,3}[hm]|p[1-9]\\d{0,2}d") ? title : null;
    }
}
