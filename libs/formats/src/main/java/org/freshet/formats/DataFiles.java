package org.freshet.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;

/** The one way into Freshet for a file. */
public final class DataFiles {
    private static final int SNIFFED_BYTES = 512;

    private DataFiles() {}

    /**
     * Reads a file to its end, and leaves the stream open. The content decides the format; the name is for messages.
     *
     * @throws BadDataException if any part of the file is at fault
     * @throws UncheckedIOException if the stream fails
     */
    public static Dataset read(InputStream bytes, String fileName, ReadOptions options) {
        Findings findings = new Findings(fileName);
        try {
            return read(new Table(decode(bytes, findings), options.regionColumn(), findings), options, findings);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw findings.refusal("the text is not UTF-8; save the file as CSV UTF-8");
            }
            throw e;
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw findings.refusal("not well-formed CSV. " + e.getMessage() + ": " + cause.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Dataset read(Table table, ReadOptions options, Findings findings) {
        if (table.has(MaximaReader.COLUMNS)) {
            List<Series> series = new MaximaReader(options, findings).read(table);
            return new Dataset(series, List.of(), table.groups(), findings.notes());
        }
        if (table.has(SummaryReader.COLUMNS)) {
            List<StationSummary> summaries = SummaryReader.read(table, findings);
            return new Dataset(List.of(), summaries, table.groups(), findings.notes());
        }
        throw findings.refusal(whyUnknown(table) + "; the first row must name the columns station,year,value (annual "
                + "maxima) or station,n,t,t3,t4 (station summaries), but is " + Findings.quote(table.header()));
    }

    private static String whyUnknown(Table table) {
        if (table.header().contains(";") || table.header().contains("\t")) {
            return "the columns must be separated by commas";
        }
        List<String> expected = table.has(List.of("t3")) ? SummaryReader.COLUMNS : MaximaReader.COLUMNS;
        List<String> absent =
                expected.stream().filter(name -> !table.has(List.of(name))).toList();
        return absent.equals(expected) ? "no header found" : "no column " + String.join(" or ", absent);
    }

    /**
     * Joins what several files hold, by the rules that hold within one.
     *
     * @throws BadDataException if they contradict each other
     */
    public static Dataset merge(List<Dataset> files) {
        if (files.size() == 1) {
            return files.get(0);
        }
        Findings findings = new Findings("the files together");
        SeriesCollector collector = new SeriesCollector(findings);
        Map<String, StationSummary> summaries = new TreeMap<>();
        List<String> notes = new ArrayList<>();
        Map<String, Set<String>> groups = new TreeMap<>();
        try {
            for (Dataset file : files) {
                notes.addAll(file.notes());
                file.groups()
                        .forEach((name, stations) -> groups.computeIfAbsent(name, key -> new TreeSet<>())
                                .addAll(stations));
                file.summaries().forEach(summary -> SummaryReader.add(summaries, summary));
                for (Series series : file.series()) {
                    series.maxima().forEach(maximum -> collector.add(series.id(), series.unit(), maximum, ""));
                }
            }
        } catch (InvalidFieldException e) {
            throw findings.refusal(e.field() + " " + e.problem());
        }
        List<Series> series = collector.series();
        if (!series.isEmpty() && !summaries.isEmpty()) {
            throw findings.refusal("annual maxima and station summaries cannot be mixed");
        }
        notes.addAll(findings.notes());
        return new Dataset(series, List.copyOf(summaries.values()), groups, notes);
    }

    /** The decoder reports bad bytes, where the default would put a replacement character into a station's id. */
    private static Reader decode(InputStream bytes, Findings findings) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        in.mark(SNIFFED_BYTES);
        String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        Charset charset = StandardCharsets.UTF_8;
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            charset = StandardCharsets.UTF_16;
        } else if (start.startsWith("\u00ef\u00bb\u00bf")) {
            in.skipNBytes(3);
        } else if (start.indexOf(0) >= 0) {
            throw findings.refusal("this is not UTF-8 text (a workbook or an archive?); save it as CSV UTF-8");
        }
        return new InputStreamReader(in, charset.newDecoder());
    }
}
