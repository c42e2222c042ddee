package org.freshet.local.cli.input;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.analysis.options.Given;
import org.freshet.analysis.options.Option;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Gives a command an option for each declaration. They stay text here: the library parses and checks them. */
public class DeclaredOptions {
    private final List<Option<?>> declared;
    private final Map<Option<?>, OptionSpec> specs = new LinkedHashMap<>();

    public DeclaredOptions(List<Option<?>> declared) {
        this.declared = declared;
    }

    @Spec
    void declareIn(CommandSpec command) {
        for (Option<?> option : declared) {
            OptionSpec.Builder spec =
                    OptionSpec.builder(option.flag()).paramLabel(option.form().placeholder());
            String help = option.description().replace("%", "%%");
            switch (option.form().input()) {
                case FLAG ->
                    spec.type(Boolean.class).paramLabel("true|false").arity("0").description(help);
                case PAIRS, RECORDS ->
                    spec.type(List.class).auxiliaryTypes(String.class).description(help + " May be repeated.");
                case TEXT, LIST -> spec.type(String.class).description(help);
            }
            OptionSpec built = spec.build();
            specs.put(option, built);
            command.addOption(built);
        }
    }

    /** Only those that are on the command line. */
    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        specs.forEach((option, spec) -> {
            Object value = spec.getValue();
            List<String> texts = (value instanceof List<?> many ? many.stream() : Stream.ofNullable(value))
                    .map(String::valueOf)
                    .filter(text -> !text.isBlank())
                    .toList();
            if (!texts.isEmpty()) {
                json.set(option.name(), Options.checked(() -> option.typed(texts)));
            }
        });
        return json;
    }

    public Given given() {
        return Options.checked(() -> new Given(declared, json()));
    }
}
