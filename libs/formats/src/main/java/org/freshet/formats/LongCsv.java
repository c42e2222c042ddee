package org.freshet.formats;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;

/** Writes series as {@code station,year,value}, so that {@link DataFiles} reads them back bit for bit. */
public final class LongCsv {
    private LongCsv() {}

    /** The columns variable, duration and unit follow only where some series needs them. */
    public static String write(List<Series> series) {
        Map<String, Function<Series, String>> labels = new LinkedHashMap<>();
        if (series.stream().anyMatch(s -> !s.id().variable().equals(SeriesId.DEFAULT_VARIABLE))) {
            labels.put("variable", s -> s.id().variable());
        }
        if (series.stream().anyMatch(s -> s.id().duration() != null)) {
            labels.put("duration", s -> Objects.toString(s.id().duration(), ""));
        }
        if (series.stream().anyMatch(s -> s.unit() != null)) {
            labels.put("unit", s -> Objects.toString(s.unit(), ""));
        }
        boolean monthly = series.stream().anyMatch(s -> s.sample() == Sample.MONTHLY);
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            List<String> header = new ArrayList<>(monthly ? MaximaReader.MONTHLY_COLUMNS : MaximaReader.COLUMNS);
            header.addAll(labels.keySet());
            csv.writeRecord(header);
            for (Series one : series) {
                for (Maximum maximum : one.maxima()) {
                    List<String> row = new ArrayList<>(
                            List.of(one.id().station(), Integer.toString(maximum.year()), number(maximum.value())));
                    if (monthly) {
                        row.add(2, Objects.toString(maximum.month(), ""));
                    }
                    labels.values().forEach(label -> row.add(label.apply(one)));
                    csv.writeRecord(row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The shortest digits that give the value back, the same on every JDK. */
    static String number(double value) {
        return new BigDecimal(NumberOutput.toString(value, true))
                .stripTrailingZeros()
                .toPlainString();
    }
}
