package org.freshet.analysis.places;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.analysis.result.Wording;
import org.freshet.analysis.series.InvalidFieldException;

/** Options that come as text, from the command line and from a query alike. */
public final class TextOptions {
    private final Map<String, String> given = new HashMap<>();

    /** A blank one is not given. An unknown one is an error, since ignoring it would give other numbers in silence. */
    public TextOptions(Map<String, String> options, List<String> known) {
        options.forEach((name, value) -> {
            if (!known.contains(name)) {
                throw new InvalidFieldException(
                        name, "is unknown here; the parameters are " + String.join(", ", known));
            }
            if (!value.isBlank()) {
                given.put(name, value.strip());
            }
        });
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(given.get(name));
    }

    public List<String> texts(String name) {
        return list(text(name).orElse(""));
    }

    public Optional<Double> number(String name, double least, double most) {
        return text(name).map(text -> {
            double number = number(name, text);
            if (number < least || number > most) {
                throw new InvalidFieldException(
                        name,
                        "must be from " + Wording.plain(least) + " to " + Wording.plain(most) + ", but is " + text);
            }
            return number;
        });
    }

    public static double number(String field, String text) {
        if (!text.strip().matches("[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?")) {
            throw new InvalidFieldException(field, "must be a number, but has '" + text + "'");
        }
        return Double.parseDouble(text);
    }

    static List<String> list(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }
}
