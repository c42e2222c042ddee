package org.freshet.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.text.Line;
import org.freshet.formats.text.Sheet;

/** Finds a sheet's header, its separator and its format together: the first line that some format knows as a header. */
public final class TableSearch {
    private static final int MAX_TITLE_LINES = 300;
    private static final Pattern SPACE_BEFORE_UNIT = Pattern.compile(" (?=[(\\[])");
    private static final Pattern ELEMENT = Pattern.compile("[A-Z][A-Z0-9]{3}");

    /** A table, and the format that reads it. */
    public record Found(Table table, TableFormat format, Optional<String> remark) {
        public String name() {
            return format.name();
        }

        public void read(FileContents contents) {
            remark.ifPresent(contents::assume);
            format.read(table, contents);
        }
    }

    private TableSearch() {}

    public static Optional<Found> find(Sheet sheet, List<TableFormat> formats, ReadOptions options) {
        List<Line> head = sheet.head();
        for (int i = 0, titles = 0; i < head.size() && titles < MAX_TITLE_LINES; i++) {
            boolean comment = head.get(i).isComment();
            // A header may be the last line of the comments.
            if (comment && (i + 1 == head.size() || head.get(i + 1).isComment())) {
                continue;
            }
            titles++;
            for (Separator separator : Separator.values()) {
                String text = comment
                        ? head.get(i).text().replaceFirst("#", "")
                        : head.get(i).text();
                List<String> cells = separator.split(
                        separator == Separator.SPACES
                                ? SPACE_BEFORE_UNIT.matcher(text).replaceAll("")
                                : text);
                if (cells == null || new Header(cells).width() < 2) {
                    continue;
                }
                List<String> implied = comment ? List.of() : impliedHeader(new Header(cells));
                Table table = implied.isEmpty()
                        ? new Table(sheet, separator, new Header(cells), i + 1, options)
                        : new Table(sheet, separator, new Header(implied), i, options);
                Optional<TableFormat> format =
                        formats.stream().filter(each -> each.recognises(table)).findFirst();
                // Prose splits at its spaces or commas into anything, so a header must have rows as wide below it.
                if (format.isPresent()
                        && (fitsItsRows(table, separator)
                                || (i == 0
                                        && separator != Separator.SPACES
                                        && table.sample().size() < 2))) {
                    return Optional.of(new Found(table, format.get(), remark(implied, titles, head.get(i))));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean fitsItsRows(Table table, Separator separator) {
        List<Row> first = table.sample().stream().limit(3).toList();
        return first.stream()
                        .filter(row -> separator == Separator.SPACES
                                ? Math.abs(row.cells().size() - table.header().width()) <= 1
                                : row.cells().size() > 1)
                        .anyMatch(row -> row.cells().stream()
                                .anyMatch(cell -> Numbers.looksLikeOne(cell) || Dates.looksLikeOne(cell)))
                && (first.get(0).cells().stream().anyMatch(cell -> cell.matches("[-+]?[.,]?\\d.*"))
                        || !isHeaderLike(first.get(0)));
    }

    /** A line of words below a candidate is the real header, unless it gives the units or goes on with a station. */
    private static boolean isHeaderLike(Row row) {
        return new Header(row.cells()).find("year", "date", "station", "yyyy") >= 0;
    }

    private static Optional<String> remark(List<String> implied, int titles, Line line) {
        String skipped =
                titles > 1 ? "the table begins at row " + line.number() + ", and what is above is no data" : "";
        String columns =
                implied.isEmpty() ? "" : "there is no header; the columns are taken as " + String.join(", ", implied);
        return Optional.of(Stream.of(skipped, columns)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; ")))
                .filter(text -> !text.isEmpty());
    }

    /** The columns of a line that is already data; empty if it is not. */
    private static List<String> impliedHeader(Header line) {
        int width = line.width();
        if (width >= 4
                && width <= 8
                && line.title(1).matches("\\d{8}")
                && ELEMENT.matcher(line.title(2)).matches()) {
            return List.of("id", "date", "element", "data_value", "m_flag", "q_flag", "s_flag", "obs_time");
        }
        String last = line.title(width - 1);
        if (!Numbers.looksLikeOne(last) && !Numbers.isMissing(last) && !last.equals("T")) {
            return List.of();
        }
        StringBuilder shape = new StringBuilder();
        for (int i = 0; i < Math.min(width - 1, 5); i++) {
            String cell = line.title(i);
            if (cell.matches("(1[6-9]|2[01])\\d\\d")) {
                shape.append('y');
            } else if (cell.matches("0?[1-9]|[12]\\d|3[01]")) {
                shape.append('n');
            } else {
                shape.append(
                        !cell.matches("\\d{1,7}") && Dates.looksLikeOne(cell) && (i > 0 || width == 2) ? 'd' : 's');
            }
        }
        return switch (shape.toString()) {
            case "y" -> List.of("year", "value");
            case "d" -> List.of("date", "value");
            case "ynn" -> List.of("year", "month", "day", "value");
            case "sy", "ny", "yy" -> List.of("station", "year", "value");
            case "sd", "nd", "yd" -> List.of("station", "date", "value");
            case "synn", "nynn", "yynn" -> List.of("station", "year", "month", "day", "value");
            default -> List.of();
        };
    }
}
