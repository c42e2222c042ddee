package org.freshet.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.BadDataException;
import org.freshet.formats.Limit;
import org.freshet.formats.ReadOptions;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook. Its rows become tab-separated lines with ISO dates, so every layout reads them as it reads text. */
final class Workbook {
    private static final Pattern NOT_FORMAT_LETTERS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private final String name;
    private final String stem;
    private final boolean incidental;

    Workbook(String name, String stem, boolean incidental) {
        this.name = name;
        this.stem = stem;
        this.incidental = incidental;
    }

    /** Tells by the archive's directory, and measures the entries. */
    static boolean isOne(byte[] archive, Meter meter) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                meter.unpacked(zip.getInputStream(entry)).transferTo(OutputStream.nullOutputStream());
            }
            return zip.getEntry("xl/workbook.xml") != null;
        } catch (IOException e) {
            return false;
        }
    }

    /** Several sheets of data may be different quantities, so they are read together only when the user says so. */
    void read(byte[] archive, @Nullable String wanted, Predicate<Sheet> holdsData, Consumer<Sheet> reader)
            throws IOException {
        try (ReadableWorkbook book = guarded(
                () -> new ReadableWorkbook(new ByteArrayInputStream(archive), new ReadingOptions(true, true)))) {
            List<org.dhatim.fastexcel.reader.Sheet> all = book.getSheets().toList();
            String names = all.stream().map(sheet -> sheet.getName()).collect(Collectors.joining(", "));
            var chosen = all.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
                    .toList();
            if (chosen.isEmpty()) {
                if (wanted != null && !wanted.equals("all")) {
                    throw new BadDataException(
                            name, "there is no sheet " + Line.quote(wanted) + "; the sheets are " + names);
                }
                chosen = all.stream()
                        .filter(sheet -> holdsData.test(open(sheet, stem)))
                        .toList();
                if (chosen.size() > 1 && wanted == null) {
                    throw new BadDataException(
                            name,
                            "several sheets hold data (" + names + "): give " + ReadOptions.SHEET.mention()
                                    + " with a name, or with 'all'");
                }
            }
            for (var sheet : chosen.isEmpty() ? all.stream().limit(1).toList() : chosen) {
                reader.accept(open(sheet, chosen.size() > 1 ? sheet.getName() : stem));
            }
        }
    }

    private Sheet open(org.dhatim.fastexcel.reader.Sheet sheet, String station) {
        var rows = guarded(() -> sheet.openStream().iterator());
        return new Sheet(name, station, incidental, new Sheet.LineSource() {
            @Override
            public @Nullable Line next() {
                while (guarded(rows::hasNext)) {
                    var row = guarded(rows::next);
                    Limit.COLUMNS.check(row.getCellCount());
                    String text = guarded(() -> row.stream().map(Workbook::text).collect(Collectors.joining("\t")));
                    Limit.LINE_LENGTH.check(text.length());
                    if (!text.isBlank()) {
                        return new Line(row.getRowNum(), text);
                    }
                }
                return null;
            }

            @Override
            public boolean isTyped() {
                return true;
            }

            @Override
            public Optional<String> remark() {
                return Optional.of("read the sheet " + Line.quote(sheet.getName()));
            }
        });
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return cell != null && cell.getType() == CellType.FORMULA ? "=" + cell.getFormula() : "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return TextLines.tidy(String.valueOf(cell.getValue())).replaceAll("\\s+", " ");
        }
        String format = NOT_FORMAT_LETTERS
                .matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22 || format.contains("y") || format.contains("d")) {
            return cell.asDate().toLocalDate().toString();
        }
        // Excel shows 15 digits, and stores 0.1 as 0.10000000000000001. A format of zeros is how it keeps an id's.
        String digits = Wording.plain(number.round(new MathContext(15)).doubleValue());
        return format.matches("0+") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** The library meets a damaged workbook with exceptions of many kinds. */
    private <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            throw new BadDataException(name, "the workbook is damaged: " + Line.quote(String.valueOf(e.getMessage())));
        }
    }
}
