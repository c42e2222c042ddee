package org.freshet.formats;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.freshet.analysis.result.Wording;
import org.freshet.analysis.series.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/** Comma-separated text with a header. Blank rows, the header's letter case and padding mean nothing. */
final class Table {
    private final Iterator<CsvRecord> records;
    private final Findings findings;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final String header;
    private final @Nullable String regionColumn;
    private final Map<String, Set<String>> groups = new TreeMap<>();
    private int width;

    Table(Reader text, @Nullable String regionColumn, Findings findings) {
        this.regionColumn = regionColumn == null ? null : regionColumn.strip().toLowerCase(Locale.ROOT);
        this.findings = findings;
        records = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)
                .iterator();
        List<String> names = List.of();
        while (isBlank(names)) {
            if (!records.hasNext()) {
                throw findings.refusal("the file is empty");
            }
            names = cells(records.next());
        }
        header = String.join(",", names);
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                width = i + 1;
                if (columns.put(names.get(i).toLowerCase(Locale.ROOT), i) != null) {
                    throw findings.refusal("the first row must be a header that names each column once, but has "
                            + Findings.quote(names.get(i)) + " twice");
                }
            }
        }
    }

    String header() {
        return header;
    }

    boolean has(Collection<String> names) {
        return columns.keySet().containsAll(names);
    }

    /** Notes the columns that the reader has no use for, and returns them. */
    List<String> ignoreAllBut(List<String> required, List<String> optional) {
        List<String> ignored = columns.keySet().stream()
                .filter(name -> !required.contains(name) && !optional.contains(name) && !name.equals(regionColumn))
                .map(Findings::quote)
                .toList();
        if (!ignored.isEmpty()) {
            findings.note("ignored columns: " + String.join(", ", ignored));
        }
        return ignored;
    }

    /** Hands over each well-formed row, then refuses the file if any row was at fault. */
    void read(Consumer<Row> reader) {
        while (records.hasNext()) {
            CsvRecord record = records.next();
            long line = record.getStartingLineNumber();
            List<String> cells = cells(record);
            if (isBlank(cells)) {
                continue;
            }
            if (record.getFields().stream().anyMatch(cell -> cell.contains("\n") || cell.contains("\r"))) {
                // An open quotation mark would otherwise swallow the rows below it.
                findings.problem(line, null, "a quotation mark is not closed on its line");
            } else if (cells.size() < width) {
                findings.problem(line, null, "has only " + cells.size() + " of the header's " + width + " columns");
            } else if (!isBlank(cells.subList(width, cells.size()))) {
                findings.problem(
                        line, null, "has more than the header's " + width + " columns; is there a comma in a number?");
            } else {
                try {
                    Row row = new Row(line, columns, cells);
                    reader.accept(row);
                    if (regionColumn != null) {
                        groups.computeIfAbsent(row.text(regionColumn), name -> new TreeSet<>())
                                .add(row.text("station"));
                    }
                } catch (InvalidFieldException e) {
                    findings.problem(line, e.field(), e.field() + " " + e.problem());
                }
            }
        }
        findings.refuseIfAnyProblem();
    }

    /** The stations of each value of the region column, once the rows are read. */
    Map<String, Set<String>> groups() {
        if (regionColumn != null && !columns.containsKey(regionColumn)) {
            throw findings.refusal(
                    "there is no column " + Findings.quote(regionColumn) + " in " + Findings.quote(header));
        }
        Set<String> ungrouped = groups.remove("");
        if (ungrouped != null) {
            if (groups.isEmpty()) {
                throw findings.refusal("the region column is empty in every row");
            }
            findings.note("in no region, so left out: " + Wording.list(List.copyOf(ungrouped)));
        }
        return groups;
    }

    /** Spreadsheets leave no-break and zero-width spaces, which would split one station in two. */
    private static List<String> cells(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
            cells.add(field.replace('\u00a0', ' ')
                    .replace("\u200b", "")
                    .replace("\ufeff", "")
                    .strip());
        }
        return cells;
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }
}
