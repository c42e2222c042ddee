package org.freshet.local.cli.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.freshet.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An option for each of {@link ReadOptions#NAMES}. They stay text here: the reader parses and checks them. */
final class ReadingOptions {
    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "Picks this variable from files that name one, and labels the others.")
    private @Nullable String variable;

    @Option(names = "--duration", paramLabel = "D", description = "The same for a duration: 30min, 1h, 1d, PT1H, P1D.")
    private @Nullable String duration;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of values that state none. Others are converted to it.")
    private @Nullable String unit;

    @Option(names = "--to-unit", paramLabel = "UNIT", description = "Converts to mm, cm, in, m3/s or cfs.")
    private @Nullable String toUnit;

    @Option(
            names = "--sample",
            paramLabel = "annual|monthly",
            description = "monthly takes every month's total as the sample. Default: annual.")
    private @Nullable String sample;

    @Option(
            names = "--first-month",
            paramLabel = "MONTH",
            description = "In which the year begins: 10 or Oct. Default: January.")
    private @Nullable String firstMonth;

    @Option(
            names = "--year-named-by",
            paramLabel = "start|end",
            description = "For a year that spans two calendar years. Default: end.")
    private @Nullable String yearNamedBy;

    @Option(names = "--season", paramLabel = "FROM-TO", description = "The months that count: 4-10 or Apr-Oct.")
    private @Nullable String season;

    @Option(
            names = "--completeness",
            paramLabel = "SHARE",
            description = "Of its days that a year needs. Default: 0.9.")
    private @Nullable String completeness;

    @Option(names = "--days", paramLabel = "N", description = "Takes the maxima of sliding totals over N days.")
    private @Nullable String days;

    @Option(
            names = "--station-id",
            paramLabel = "ID",
            description = "For a file without a station column. Default: the file's name.")
    private @Nullable String station;

    @Option(names = "--column", paramLabel = "NAME", description = "The column of the values, where several could be.")
    private @Nullable String column;

    @Option(names = "--sheet", paramLabel = "NAME|all", description = "The worksheet, where several hold data.")
    private @Nullable String sheet;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "For dates such as 3/4/1990.")
    private @Nullable String dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "For numbers such as 1,234.")
    private @Nullable String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of text that is not Unicode. Default: windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--missing", paramLabel = "CODE,CODE", description = "More codes that mean missing, such as 999.")
    private @Nullable String missing;

    @Option(names = "--good-rows", description = "Leaves out the rows with errors, and takes the rest.")
    private boolean goodRows;

    @Option(names = "--intensities", description = "The values are depths an hour, and are turned into depths.")
    private boolean intensities;

    @Nullable
    String sample() {
        return sample;
    }

    ReadOptions toReadOptions(@Nullable String regionColumn) {
        Map<String, String> given = new HashMap<>();
        BiConsumer<String, @Nullable String> put = (name, value) -> given.put(name, Objects.toString(value, ""));
        put.accept("variable", variable);
        put.accept("duration", duration);
        put.accept("unit", unit);
        put.accept("toUnit", toUnit);
        put.accept("sample", sample);
        put.accept("firstMonth", firstMonth);
        put.accept("yearNamedBy", yearNamedBy);
        put.accept("season", season);
        put.accept("completeness", completeness);
        put.accept("days", days);
        put.accept("station", station);
        put.accept("column", column);
        put.accept("sheet", sheet);
        put.accept("dateOrder", dateOrder);
        put.accept("decimal", decimal);
        put.accept("encoding", encoding);
        put.accept("missing", missing);
        put.accept("goodRows", Boolean.toString(goodRows));
        put.accept("intensities", Boolean.toString(intensities));
        put.accept("regionColumn", regionColumn);
        return Options.checked(() -> ReadOptions.of(given));
    }
}
