package org.freshet.formats;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.freshet.formats.agencies.Agencies;
import org.freshet.formats.gathering.DatasetBuilder;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.layouts.Layouts;
import org.freshet.formats.tables.TableSearch;
import org.freshet.formats.text.Line;
import org.freshet.formats.text.Sheet;
import org.freshet.formats.text.Unpacker;

/** The one way into Freshet for files. The content decides the format. */
public final class DataFiles {

    private DataFiles() {}

    /** Reads one file to its end, and closes the stream. */
    public static Dataset read(InputStream bytes, String fileName, ReadOptions options) {
        return read(List.of(new Source(fileName, () -> bytes)), options);
    }

    /**
     * Reads files as one: a station's days may be spread over several.
     *
     * @throws BadDataException if any part is at fault, or nothing is left
     * @throws UncheckedIOException if a stream fails
     */
    public static Dataset read(List<Source> sources, ReadOptions options) {
        DatasetBuilder dataset = new DatasetBuilder(options);
        for (Source source : sources) {
            try {
                Unpacker.unpack(
                        source,
                        options,
                        sheet -> readerOf(sheet, options).isPresent(),
                        sheet -> read(sheet, dataset, options));
            } catch (Limit.Exceeded e) {
                throw new BadDataException(source.name(), String.valueOf(e.getMessage()));
            }
        }
        String name = sources.size() == 1 ? sources.get(0).name() : "the files together";
        try {
            return dataset.finish(name);
        } catch (Limit.Exceeded e) {
            throw new BadDataException(name, String.valueOf(e.getMessage()));
        }
    }

    private record Reading(String format, Consumer<FileContents> action) {}

    private static void read(Sheet sheet, DatasetBuilder dataset, ReadOptions options) {
        Optional<Reading> reading = readerOf(sheet, options);
        if (reading.isPresent()) {
            FileContents contents =
                    dataset.open(sheet.name(), sheet.stem(), reading.get().format());
            reading.get().action().accept(contents);
            sheet.remark().ifPresent(contents::assume);
            contents.close();
        } else if (sheet.incidental()) {
            dataset.passOver(sheet.name());
        } else if (sheet.head().isEmpty()) {
            throw new BadDataException(sheet.name(), "the file is empty");
        } else {
            throw new BadDataException(
                    sheet.name(),
                    "the format is not recognised. A table needs a header with a year or a date, such as station,year,value;"
                            + " this file begins with "
                            + Line.quote(sheet.head().get(0).text()));
        }
    }

    private static Optional<Reading> readerOf(Sheet sheet, ReadOptions options) {
        return Agencies.TEXT.stream()
                .filter(format -> format.recognises(sheet.head()))
                .findFirst()
                .map(format -> new Reading(format.name(), contents -> format.read(sheet, contents)))
                // The prose above an agency's table may pass for a header of some layout.
                .or(() -> TableSearch.find(sheet, Agencies.TABLES, options)
                        .or(() -> TableSearch.find(sheet, Layouts.ALL, options))
                        .map(found -> new Reading(found.name(), contents -> found.read(contents))));
    }
}
