package org.freshet.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.jspecify.annotations.Nullable;

/** Reads a long table of annual maxima: a row for each station and year. */
final class MaximaReader {
    static final List<String> COLUMNS = List.of("station", "year", "value");
    static final List<String> MONTHLY_COLUMNS = List.of("station", "year", "month", "value");
    private static final List<String> OPTIONAL = List.of("variable", "duration", "unit");
    private static final Pattern MISSING =
            Pattern.compile("|NA|N/A|M|-{1,3}|\\*{3}|-9++(\\.9*+0*+)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TRACE = Pattern.compile("T|Trace", Pattern.CASE_INSENSITIVE);
    private static final Pattern NINES = Pattern.compile("9{2,}(\\.9+)?");
    private static final int SUSPICIOUS_REPEATS = 3;

    private record Entry(
            long line,
            String station,
            @Nullable String variable,
            @Nullable String duration,
            @Nullable String unit,
            Maximum maximum) {}

    private final ReadOptions options;
    private final Findings findings;
    private final List<Entry> entries = new ArrayList<>();

    MaximaReader(ReadOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    List<Series> read(Table table) {
        boolean monthly = options.sample() == Sample.MONTHLY;
        if (monthly && !table.has(MONTHLY_COLUMNS)) {
            throw findings.refusal("monthly totals need the columns " + String.join(",", MONTHLY_COLUMNS));
        }
        List<String> ignored = table.ignoreAllBut(monthly ? MONTHLY_COLUMNS : COLUMNS, OPTIONAL);
        table.read(this::parse);
        if (entries.isEmpty()) {
            throw findings.refusal("the file holds no values");
        }
        pick("variable", options.variable(), Entry::variable);
        pick("duration", options.duration(), Entry::duration);
        SeriesCollector collector = new SeriesCollector(findings);
        entries.forEach(entry -> collect(entry, collector));
        findings.refuseIfAnyProblem();

        // The largest of a year's rows is no annual maximum if they are a few of its days, or different quantities.
        boolean dated = Stream.of("date", "month", "day").anyMatch(name -> table.has(List.of(name)));
        if (!ignored.isEmpty() && collector.repeats() > (dated ? 0 : entries.size() / 4)) {
            throw findings.refusal(
                    "a station's year comes again in " + collector.repeats() + " rows, which "
                            + String.join(", ", ignored)
                            + " may tell apart; give one annual maximum for each station and year, or monthly totals with --sample monthly");
        }
        List<Series> series = collector.series();
        noteLikelyMissingCode();
        findings.note("read " + (entries.size() - collector.repeats())
                + (monthly ? " monthly totals in " : " annual maxima in ") + series.size() + " series");
        return series;
    }

    private void parse(Row row) {
        String station = Names.checked("station", row.text("station"));
        int year = Maximum.checkYear(row.whole("year"));
        String value = row.text("value");
        if (MISSING.matcher(value).matches()) {
            findings.note(
                    "rows left out for a missing value",
                    "row " + row.line() + ": left out " + year + " of station " + station + ", as "
                            + Findings.quote(value) + " means missing");
            return;
        }
        entries.add(new Entry(
                row.line(),
                station,
                ReadOptions.optionalName("variable", row.text("variable")),
                Durations.canonical(row.text("duration")),
                ReadOptions.optionalName("unit", row.text("unit")),
                new Maximum(
                        year,
                        options.sample() == Sample.MONTHLY ? row.whole("month") : null,
                        TRACE.matcher(value).matches() ? 0 : row.number("value"))));
    }

    private void pick(String field, @Nullable String wanted, Function<Entry, @Nullable String> label) {
        Set<String> named = new TreeSet<>();
        entries.stream().map(label).filter(Objects::nonNull).forEach(named::add);
        if (wanted == null || named.isEmpty()) {
            return;
        }
        if (!named.contains(wanted)) {
            throw findings.refusal(
                    "no row has the " + field + " " + wanted + "; the file has " + String.join(", ", named));
        }
        int before = entries.size();
        if (entries.removeIf(entry -> !wanted.equals(label.apply(entry)))) {
            findings.note("left out " + (before - entries.size()) + " rows whose " + field + " is not " + wanted);
        }
    }

    private void collect(Entry entry, SeriesCollector collector) {
        try {
            String unit = either(options.unit(), entry.unit());
            if (entry.unit() != null && !entry.unit().equals(unit)) {
                throw new InvalidFieldException(
                        "unit", "is " + entry.unit() + ", not " + unit + " as stated; units are not converted");
            }
            SeriesId id = SeriesId.of(
                    entry.station(),
                    either(entry.variable(), options.variable()),
                    either(entry.duration(), options.duration()));
            collector.add(id, unit, entry.maximum(), "row " + entry.line() + ": ");
        } catch (InvalidFieldException e) {
            findings.problem(entry.line(), e.field(), e.field() + " " + e.problem());
        }
    }

    private void noteLikelyMissingCode() {
        double top =
                entries.stream().mapToDouble(e -> e.maximum().value()).max().orElseThrow();
        long count = entries.stream().filter(e -> e.maximum().value() == top).count();
        if (count >= SUSPICIOUS_REPEATS && NINES.matcher(LongCsv.number(top)).matches()) {
            findings.note("the largest value, " + LongCsv.number(top) + ", occurs " + count
                    + " times and was read as data; if it means missing, replace it with NA");
        }
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first != null ? first : second;
    }
}
