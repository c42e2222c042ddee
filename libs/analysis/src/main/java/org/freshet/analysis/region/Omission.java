package org.freshet.analysis.region;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.options.Form;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.text.Names;
import org.jspecify.annotations.Nullable;

/** A station, or one of its years, that a person has excluded from a region, and why. */
public record Omission(
        String station,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer year,
        String reason) {
    public Omission {
        station = Names.checked("station", station);
        reason = Names.sentence("reason", reason);
        if (year != null) {
            Maximum.checkYear(year);
        }
    }

    /** "007" or "007 in 1990". */
    public String subject() {
        return station + (year == null ? "" : " in " + year);
    }

    static Form<List<Omission>> listForm() {
        Map<String, Object> entry = Map.of(
                "type",
                "object",
                "required",
                List.of("station", "reason"),
                "properties",
                new TreeMap<>(Map.of(
                        "station",
                        Map.of("type", "string"),
                        "year",
                        Map.of("type", "integer"),
                        "reason",
                        Map.of("type", "string"))));
        return new Form<>(
                Form.Input.RECORDS,
                "ID[@YEAR]=REASON",
                Map.of("type", "array", "items", entry),
                value -> {
                    Form.require(
                            value.isArray() && value.size() <= Region.MAX_STATIONS,
                            "must be a list of at most " + Region.MAX_STATIONS + " entries");
                    return value.valueStream()
                            .map(Omission::read)
                            .distinct()
                            .sorted(Comparator.comparing(Omission::subject).thenComparing(Omission::reason))
                            .toList();
                },
                Json.mapper()::valueToTree,
                Omission::typed);
    }

    /** A misspelt year, if ignored, would exclude the whole station. */
    private static Omission read(JsonNode entry) {
        Form.require(
                entry.hasNonNull("station")
                        && entry.hasNonNull("reason")
                        && entry.size() == (entry.has("year") ? 3 : 2),
                "needs a station, a reason and optionally a year in each entry, but has " + entry);
        Integer year = entry.hasNonNull("year")
                ? Integer.valueOf(Form.whole(Maximum.FIRST_YEAR, Maximum.LAST_YEAR)
                        .read()
                        .apply(entry.get("year"))
                        .intValue())
                : null;
        return new Omission(Form.textOf(entry.get("station")), year, Form.textOf(entry.get("reason")));
    }

    private static JsonNode typed(List<String> texts) {
        ArrayNode entries = Json.mapper().createArrayNode();
        Form.pairs(texts).forEach((subject, reason) -> {
            Matcher dated = Pattern.compile("(.+)@(\\d{1,4})").matcher(subject);
            ObjectNode entry = entries.addObject().put("station", subject).put("reason", reason);
            if (dated.matches()) {
                entry.put("station", dated.group(1)).put("year", dated.group(2));
            }
        });
        return entries;
    }
}
