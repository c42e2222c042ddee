package org.freshet.local.cli.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.places.Rule;
import org.freshet.formats.Dataset;
import org.freshet.formats.StationMetadata;
import org.freshet.local.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a region a rule. */
public final class RuleOptions {
    @Option(
            names = "--where",
            paramLabel = "NAME=MIN:MAX",
            description =
                    "Takes the stations with an attribute from MIN to below MAX. Either may be empty. May be repeated.")
    private Map<String, String> ranges = new TreeMap<>();

    @Option(names = "--within", paramLabel = "FILE", description = "Takes the stations inside a GeoJSON polygon.")
    private @Nullable Path polygon;

    public Optional<Rule> rule() {
        if (ranges.isEmpty() && polygon == null) {
            return Optional.empty();
        }
        ObjectNode json = Json.mapper().createObjectNode();
        ranges.forEach((name, text) -> {
            String[] ends = text.split(":", -1);
            if (ends.length != 2) {
                throw Failure.usage("--where must look like elevation=500:1500, but has " + name + "=" + text);
            }
            ObjectNode range = json.withObjectProperty("ranges").putObject(name);
            IntStream.range(0, 2)
                    .filter(i -> !ends[i].isBlank())
                    .forEach(i -> range.put(
                            i == 0 ? "min" : "max", Options.<Double>checked(() -> Place.number("where", ends[i]))));
        });
        if (polygon != null) {
            try {
                json.set("polygon", Json.mapper().readTree(Files.readAllBytes(polygon)));
            } catch (IOException e) {
                throw Failure.of("cannot read " + polygon + " as GeoJSON", e);
            }
        }
        return Optional.of(Options.checked(() -> Rule.parse(json)));
    }

    /** Only the stations that meet the rule, if there is one. */
    public Dataset applied(Dataset data) {
        return rule().map(rule -> {
                    Dataset some = data.only(data.stations().stream()
                            .filter(station -> rule.holds(station.place()))
                            .map(StationMetadata::id)
                            .collect(Collectors.toSet()));
                    if (some.series().isEmpty() && some.summaries().isEmpty()) {
                        throw Failure.of(
                                "no station with values meets the rule. It needs their attributes, from --stations or the files");
                    }
                    return some;
                })
                .orElse(data);
    }
}
