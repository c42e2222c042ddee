package org.freshet.analysis.options;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.text.InvalidFieldException;

/** The checked values of some options. An unknown name is an error, since ignoring it would give other numbers in silence. */
public final class Given {
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final Map<String, Object> values = new HashMap<>();

    /** A null is not given. */
    public Given(List<Option<?>> known, JsonNode object) {
        object.forEachEntry((name, value) -> {
            Option<?> option = named(known, name);
            if (!value.isNull()) {
                values.put(name, option.read(value));
                json.set(name, value);
            }
        });
    }

    /** From a query. A blank is not given. */
    public static Given ofText(List<Option<?>> known, Map<String, String> texts) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        texts.forEach((name, text) ->
                json.set(name, text.isBlank() ? null : named(known, name).typed(List.of(text))));
        return new Given(known, json);
    }

    public static List<Option<?>> join(List<Option<?>> some, List<Option<?>> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    @SuppressWarnings("unchecked") // the option of that name has read it
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(option.name()));
    }

    /** Or else its default, which it must have. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseGet(() -> option.read(
                        option.typed(option.byDefault().isEmpty() ? List.of() : List.of(option.byDefault()))));
    }

    /** Those of these options that are given, as they were given. */
    public ObjectNode json(List<Option<?>> options) {
        return json.deepCopy().retain(options.stream().map(Option::name).toList());
    }

    private static Option<?> named(List<Option<?>> known, String name) {
        return known.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidFieldException(
                        name,
                        "is unknown here; the names are "
                                + known.stream().map(Option::name).collect(Collectors.joining(", "))));
    }
}
