package org.freshet.report.sites;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.analysis.AtSiteAnalysis;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.SeriesId;
import org.freshet.statistics.moments.Method;
import org.jspecify.annotations.Nullable;

/** The parameters of an at-site request. A misspelt one is an error: ignoring it would give other numbers in silence. */
final class SiteQuery {
    private static final List<String> LISTS = List.of("methods", "returnPeriods");
    private static final List<String> SETTINGS =
            List.of("methods", "distribution", "censoring", "returnPeriods", "confidence");
    private static final List<String> KNOWN =
            Stream.concat(Stream.of("variable", "duration"), SETTINGS.stream()).toList();

    private final Map<String, String> given = new HashMap<>();

    SiteQuery(Map<String, List<String>> parameters) {
        parameters.forEach((name, values) -> {
            if (!KNOWN.contains(name)) {
                throw new InvalidFieldException(
                        name, "is unknown here; the parameters are " + String.join(", ", KNOWN));
            }
            if (values.size() > 1 && !LISTS.contains(name)) {
                throw new InvalidFieldException(name, "is given more than once");
            }
            given.put(name, String.join(",", values));
        });
    }

    static SiteQuery ofSeries(@Nullable String variable, @Nullable String duration) {
        Map<String, List<String>> parameters = new HashMap<>();
        Optional.ofNullable(variable).ifPresent(text -> parameters.put("variable", List.of(text)));
        Optional.ofNullable(duration).ifPresent(text -> parameters.put("duration", List.of(text)));
        return new SiteQuery(parameters);
    }

    /** An empty {@code duration=} asks for the series that has none. */
    boolean matches(SeriesId series) {
        String variable = given.get("variable");
        String duration = given.get("duration");
        return (variable == null || SeriesId.variableOrDefault(variable).equals(series.variable()))
                && (duration == null || Objects.equals(Durations.canonical(duration), series.duration()));
    }

    boolean hasSettings() {
        return SETTINGS.stream().anyMatch(given::containsKey);
    }

    Settings settings(Sample sample) {
        ObjectNode json = Json.mapper().createObjectNode().put("sample", sample.label());
        given.forEach((name, text) -> {
            if (LISTS.contains(name)) {
                ArrayNode list = json.putArray(name);
                Stream.of(text.split(",", -1)).forEach(list::add);
            } else if (SETTINGS.contains(name)) {
                json.put(name, text);
            }
        });
        return Settings.fromJson(json);
    }

    List<Method> methods(Settings settings) {
        return given.containsKey("methods") ? settings.methods() : AtSiteAnalysis.METHODS;
    }
}
