package org.freshet.local.cli.input;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.local.cli.terminal.Failure;

/** Lets the library's own rules check the options, so that the command line and REST cannot differ. */
public final class Options {
    private Options() {}

    /** A field that the library refuses becomes bad usage, under its option's name. */
    public static <T> T checked(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidFieldException e) {
            if (e.field().equals("stations")) {
                throw Failure.of("a region " + e.problem());
            }
            throw Failure.usage(optionFor(e.field()) + " " + e.problem());
        }
    }

    /** Where sound options ask for what the data do not have. That is bad data. */
    public static <T> T againstData(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidFieldException e) {
            boolean ofData = List.of("stations", "region", "unit").contains(e.field());
            throw Failure.of((ofData ? "the " + e.field() : optionFor(e.field())) + " " + e.problem());
        }
    }

    private static String optionFor(String field) {
        return switch (field) {
            case "id" -> "--region";
            case "stationCensoring" -> "--censor-station";
            case "station" -> "--station-id";
            case "exclusions" -> "--exclude";
            case "rule" -> "the rule";
            case "methods" -> "--method";
            default -> "--" + field.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        };
    }
}
