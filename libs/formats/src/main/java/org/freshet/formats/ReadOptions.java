package org.freshet.formats;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Units;
import org.freshet.analysis.series.YearRule;
import org.jspecify.annotations.Nullable;

/** What the user says about files. The names are those of REST's query, and in kebab case the command line's options. */
public final class ReadOptions {
    public static final List<String> NAMES = List.of(
            "variable",
            "duration",
            "unit",
            "toUnit",
            "sample",
            "regionColumn",
            "station",
            "column",
            "dateOrder",
            "decimal",
            "encoding",
            "sheet",
            "missing",
            "firstMonth",
            "yearNamedBy",
            "season",
            "completeness",
            "days",
            "goodRows",
            "intensities");
    public static final ReadOptions NONE = of(Map.of());

    private final Map<String, String> given = new TreeMap<>();
    private final YearRule yearRule;
    private final double completeness;

    private ReadOptions(Map<String, String> options) {
        options.forEach((name, value) -> {
            if (!NAMES.contains(name)) {
                throw new InvalidFieldException(name, "is no option; the options are " + String.join(", ", NAMES));
            }
            if (!value.isBlank()) {
                given.put(name, canonical(name, Names.checked(name, value)));
            }
        });
        String[] season = given.getOrDefault("season", "1-12").split("[-:]", -1);
        if (season.length != 2) {
            throw new InvalidFieldException("season", "must be a first and a last month, such as 4-10 or Apr-Oct");
        }
        int from = YearRule.month("season", season[0]);
        int to = YearRule.month("season", season[1]);
        // A winter is one season, so unless told otherwise the year begins with it.
        int first = YearRule.month("firstMonth", given.getOrDefault("firstMonth", from > to ? season[0] : "1"));
        yearRule = new YearRule(
                first, !is("yearNamedBy", "start"), from, to, Integer.parseInt(given.getOrDefault("days", "1")));
        completeness = share(given.getOrDefault("completeness", "0.9"));
    }

    /** Throws an {@link InvalidFieldException} for an unknown name or a bad value. */
    public static ReadOptions of(Map<String, String> options) {
        return new ReadOptions(options);
    }

    public @Nullable String get(String name) {
        return given.get(name);
    }

    public boolean is(String name, String value) {
        return value.equals(given.get(name));
    }

    public Sample sample() {
        return Sample.parse(given.get("sample"));
    }

    /** The calendar year unless the options say otherwise. */
    public YearRule yearRule() {
        return yearRule;
    }

    public boolean statesYearRule() {
        return Stream.of("firstMonth", "season", "days").anyMatch(given::containsKey);
    }

    /** The share of a year's days that must have a value. */
    public double completeness() {
        return completeness;
    }

    private static String canonical(String name, String value) {
        return switch (name) {
            case "duration" -> Objects.requireNonNull(Durations.canonical(value));
            case "unit", "toUnit" -> Objects.requireNonNull(Units.canonical(value));
            case "sample" -> Sample.parse(value).label();
            case "dateOrder" -> matching(name, value, "dmy|mdy", "dmy or mdy");
            case "decimal" -> matching(name, value, "point|comma", "point or comma");
            case "yearNamedBy" -> matching(name, value, "start|end", "start or end");
            case "goodRows", "intensities" -> matching(name, value, "true|false", "true or false");
            case "days" -> matching(name, value, "\\d{1,4}", "a whole number");
            case "encoding" -> charset(value);
            default -> value;
        };
    }

    private static String matching(String name, String value, String pattern, String expected) {
        String lower = value.toLowerCase(Locale.ROOT);
        if (!lower.matches(pattern)) {
            throw new InvalidFieldException(name, "must be " + expected + ", but is '" + value + "'");
        }
        return lower;
    }

    private static String charset(String name) {
        try {
            return Charset.forName(name).name();
        } catch (IllegalArgumentException e) {
            throw new InvalidFieldException(
                    "encoding", "must name an encoding, such as windows-1250, but is '" + name + "'");
        }
    }

    private static double share(String text) {
        String expected = "a share such as 0.9 or 90%";
        double number = Double.parseDouble(matching("completeness", text, "(\\d{1,3}(\\.\\d+)?|\\.\\d+)%?", expected)
                .replace("%", ""));
        double share = text.endsWith("%") || number > 1 ? number / 100 : number;
        if (share > 1) {
            throw new InvalidFieldException("completeness", "must be " + expected + ", but is " + text);
        }
        return share;
    }
}
