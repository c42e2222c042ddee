package org.freshet.web.http;

import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.freshet.analysis.options.Form;
import org.freshet.analysis.options.Given;
import org.freshet.analysis.options.Option;
import org.freshet.analysis.text.InvalidFieldException;

/** Values in a path or a query. JAX-RS would answer a bad one with a bare 404. */
public final class Parameters {
    public static final String CSV = "text/csv;charset=UTF-8";

    private Parameters() {}

    /** Whether {@code format} names the one other format that a route has beside JSON. */
    public static boolean asksFor(String other, String format) {
        if (!format.equals("json") && !format.equals(other)) {
            throw Fields.wrong("format", "json or " + other, "'" + format + "'");
        }
        return format.equals(other);
    }

    public static UUID importId(String name, String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Fields.wrong(name, "the id that an import answered with", "'" + text + "'");
        }
    }

    /** A flag without a value is set. */
    public static boolean flag(String name, String text) {
        if (!List.of("", "true", "false").contains(text)) {
            throw Fields.wrong(name, "true or false", "'" + text + "'");
        }
        return !text.equals("false");
    }

    public static long whole(String name, String text, long least, long most) {
        String expected = "a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most);
        try {
            long number = Long.parseLong(text);
            if (number < least || number > most) {
                throw Fields.wrong(name, expected, text);
            }
            return number;
        } catch (NumberFormatException e) {
            throw Fields.wrong(name, expected, text);
        }
    }

    /** Only a list may come more than once. */
    public static Given given(UriInfo request, List<Option<?>> known) {
        Map<String, String> texts = new HashMap<>();
        request.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1
                    && known.stream()
                            .noneMatch(option ->
                                    option.name().equals(name) && option.form().input() == Form.Input.LIST)) {
                throw new InvalidFieldException(name, "is given more than once");
            }
            texts.put(name, String.join(",", values));
        });
        return Given.ofText(known, texts);
    }

    /** The query, in which no parameter may come twice. */
    public static Map<String, String> single(UriInfo request) {
        Map<String, String> query = new HashMap<>();
        request.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1) {
                throw new InvalidFieldException(name, "is given more than once");
            }
            query.put(name, values.isEmpty() ? "" : values.get(0));
        });
        return query;
    }
}
