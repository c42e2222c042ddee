package org.freshet.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.text.Line;
import org.freshet.formats.text.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet seen as a header and the rows below it, with one separator. */
public final class Table {
    /** The line below the header of USGS's tables, which gives each column's width and type. */
    private static final Pattern WIDTH = Pattern.compile("\\d{0,3}[sdn]");

    private final Sheet sheet;
    private final Separator separator;
    private final Header header;
    private final int firstRow;
    private final ReadOptions options;
    private @Nullable List<Row> sample;
    private @Nullable Numbers numbers;
    private @Nullable Dates dates;

    /** The first row is a position in the sheet's head. */
    Table(Sheet sheet, Separator separator, Header header, int firstRow, ReadOptions options) {
        this.sheet = sheet;
        this.separator = separator;
        this.header = header;
        this.firstRow = firstRow;
        this.options = options;
    }

    public Header header() {
        return header;
    }

    public ReadOptions options() {
        return options;
    }

    /** The titles and comments before the header. */
    public List<Line> above() {
        return sheet.head().subList(0, firstRow);
    }

    /** The first few thousand rows. */
    public List<Row> sample() {
        if (sample == null) {
            sample = sheet.head().stream()
                    .skip(firstRow)
                    .filter(line -> !line.isComment())
                    .flatMap(line ->
                            Stream.ofNullable(separator.split(line.text())).map(cells -> new Row(line.number(), cells)))
                    .filter(row -> !isFiller(row.cells()))
                    .toList();
        }
        return sample;
    }

    /** Whether most of the sample's filled cells in a column are numbers, or traces. A column with none counts. */
    public boolean isNumeric(int column) {
        return sample().stream()
                        .map(row -> row.get(column))
                        .filter(cell -> !Numbers.isMissing(cell) && !cell.equalsIgnoreCase("T"))
                        .limit(50)
                        .mapToInt(cell -> Numbers.looksLikeOne(cell) ? 1 : -1)
                        .sum()
                >= 0;
    }

    public Numbers numbers() {
        if (numbers == null) {
            boolean pointIsLikely = sheet.isTyped() || separator == Separator.COMMA || separator == Separator.SPACES;
            // An id such as 12.1 says nothing about the decimal mark.
            int ids = header.find("station", "id", "site");
            numbers = new Numbers(
                    options,
                    sample().stream()
                            .flatMap(row -> IntStream.range(0, row.cells().size())
                                    .filter(i -> i != ids)
                                    .mapToObj(row::get))
                            .limit(30_000),
                    pointIsLikely);
        }
        return numbers;
    }

    public Dates.Date date(Row row, int column) {
        if (dates == null) {
            dates = new Dates(options, sample().stream().map(each -> each.get(column)));
        }
        return dates.parse(row.get(column));
    }

    /**
     * Hands over each well-formed row, and reports the others and those that the reader refuses.
     *
     * @param needed a row with fewer cells is cut short; with spaces as the separator, so is one with any missing
     */
    public void forEachRow(FileContents contents, int needed, Consumer<Row> reader) {
        long start = firstRow == 0 ? 0 : sheet.head().get(firstRow - 1).number();
        int regions = regionColumn();
        int least = separator == Separator.SPACES && needed > 0 ? header.width() : needed;
        for (Line line : sheet) {
            if (line.number() <= start) {
                continue;
            }
            List<String> cells = separator.split(line.text());
            if (line.isComment()) {
                if (cells != null && cells.size() == header.width()) {
                    contents.leaveOut(line.number(), null, null, "it begins with #, which marks a comment");
                }
            } else if (cells == null) {
                contents.problem(line.number(), null, "a quotation mark is not closed on its line");
            } else if (!isFiller(cells)) {
                fault(cells, least, needed > 0)
                        .ifPresentOrElse(message -> contents.problem(line.number(), null, message), () -> {
                            Row row = new Row(line.number(), cells);
                            contents.inGroup(regions < 0 ? null : row.get(regions));
                            contents.attempt(line.number(), () -> reader.accept(row));
                        });
            }
        }
    }

    private Optional<String> fault(List<String> cells, int least, boolean bounded) {
        int width = header.width();
        if (cells.size() < least && !sheet.isTyped()) {
            return Optional.of("has only " + cells.size() + " of the header's " + width + " columns");
        }
        if (bounded && cells.size() > width && !isBlank(cells.subList(width, cells.size()))) {
            return Optional.of("has more than the header's " + width + " columns; is there a comma in a number?");
        }
        return Optional.empty();
    }

    /** One of several files may hold it, such as the table of stations. */
    private int regionColumn() {
        String title = options.get(ReadOptions.REGION_COLUMN);
        return title == null ? -1 : header.named(title);
    }

    /** Blank, the header again, or a line of widths. */
    private boolean isFiller(List<String> cells) {
        String first = cells.get(0);
        if (cells.size() > 1 && first.equals(header.title(0)) && cells.get(1).equals(header.title(1))) {
            return true;
        }
        return first.length() <= 4
                && (first.isEmpty() || first.charAt(first.length() - 1) >= 'a')
                && (isBlank(cells)
                        || cells.stream()
                                        .filter(cell -> WIDTH.matcher(cell).matches())
                                        .count()
                                >= Math.min(3, Math.max(2, cells.size())));
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }
}
