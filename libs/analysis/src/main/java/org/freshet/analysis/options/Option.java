package org.freshet.analysis.options;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Supplier;
import org.freshet.analysis.text.InvalidFieldException;

/**
 * One thing that a user can choose: a region's setting, a reading option or a route's parameter. The command's option,
 * the form's field, the schema and the checks all follow from this.
 *
 * @param name in JSON and in a query
 * @param flag on the command line
 * @param label in the dashboard and the report
 * @param byDefault as a user would type it; empty where there is none
 */
public record Option<T>(String name, String flag, String label, Form<T> form, String help, String byDefault) {
    public static <T> Option<T> of(String name, String label, Form<T> form, String help) {
        return new Option<>(name, Spelling.flagOf(name), label, form, help, "");
    }

    public Option<T> flagged(String other) {
        return new Option<>(name, other, label, form, help, byDefault);
    }

    public Option<T> orElse(String text) {
        return new Option<>(name, flag, label, form, help, text);
    }

    /** The help, with the default. */
    public String description() {
        return byDefault.isEmpty() || form.input() == Form.Input.FLAG ? help : help + " Default: " + byDefault + ".";
    }

    /** For a message. The command or the route spells it in its own way. */
    public String mention() {
        return Spelling.mention(name);
    }

    public String mention(String value) {
        return Spelling.mention(name + "=" + value);
    }

    /** Both throw an {@link InvalidFieldException} under this name. */
    public JsonNode typed(List<String> texts) {
        return checked(() -> form.typed().apply(texts));
    }

    T read(JsonNode value) {
        return checked(() -> form.read().apply(value));
    }

    private <R> R checked(Supplier<R> step) {
        try {
            return step.get();
        } catch (InvalidFieldException e) {
            throw e.field().equals(name)
                    ? e
                    : new InvalidFieldException(name, "has a " + e.field() + " that " + e.problem());
        } catch (IllegalArgumentException e) {
            throw new InvalidFieldException(name, String.valueOf(e.getMessage()));
        }
    }
}
