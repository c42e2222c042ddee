package org.freshet.analysis.region;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.result.Frequency;
import org.freshet.analysis.result.Wording;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Sample;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.screening.CensoringRule;
import org.jspecify.annotations.Nullable;

/** Reads and writes {@link Settings}. The defaults and the allowed ranges stand here. */
final class SettingsJson {
    private static final String AUTO = "auto";
    private static final int MAX_RETURN_PERIODS = 50;
    private static final List<Double> RETURN_PERIODS = List.of(2., 5., 10., 20., 50., 100., 200., 500., 1000.);

    private final JsonNode json;
    private final Set<String> known = new TreeSet<>();

    private SettingsJson(JsonNode json) {
        this.json = json;
    }

    static Settings read(JsonNode json) {
        if (!json.isObject()) {
            throw new InvalidFieldException("settings", "must be an object");
        }
        return new SettingsJson(json).settings();
    }

    private Settings settings() {
        Sample sample = get("sample", v -> Sample.parse(text(v))).orElse(Sample.ANNUAL);
        Settings settings = new Settings(
                get("methods", v -> list(v, m -> Method.parse(text(m)))).orElse(List.of(Method.PL, Method.L)),
                get("distribution", v -> isAuto(v) ? null : Family.parse(text(v)))
                        .orElse(null),
                get("censoring", v -> CensoringRule.parse(text(v)))
                        .orElse(sample == Sample.MONTHLY ? CensoringRule.AAON : CensoringRule.GRUBBS_BECK),
                get("stationCensoring", SettingsJson::rulesByStation).orElse(Map.of()),
                sample,
                get("correlation", v -> isAuto(v) ? null : number(v, 0, 0.95)).orElse(null),
                get("spread", v -> isAuto(v) ? null : number(v, 0, 0.5)).orElse(null),
                get("repetitions", v -> (int) whole(v, 100, 1_000_000)).orElse(10_000),
                get("seed", v -> whole(v, -(1L << 53), 1L << 53)).orElse(1L),
                get("minimumRecord", v -> (int) whole(v, 5, 1000)).orElse(10),
                returnPeriods(sample),
                get("confidence", v -> number(v, 0.5, 0.999)).orElse(0.9),
                get("compare", SettingsJson::flag).orElse(false),
                get("exclusions", SettingsJson::exclusions).orElse(List.of()),
                get("intervalFactor", v -> number(v, 1, 2)).orElse(1.0));
        json.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw new InvalidFieldException(name, "is no setting; the settings are " + String.join(", ", known));
            }
        });
        return settings;
    }

    static ObjectNode write(Settings settings) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode methods = json.putArray("methods");
        settings.methods().forEach(method -> methods.add(method.name()));
        json.put("distribution", Objects.toString(settings.distribution(), AUTO));
        json.put("censoring", settings.censoring().label());
        ObjectNode rules = json.putObject("stationCensoring");
        settings.stationCensoring().forEach((station, rule) -> rules.put(station, rule.label()));
        json.put("sample", settings.sample().label());
        putOrAuto(json, "correlation", settings.correlation());
        putOrAuto(json, "spread", settings.spread());
        json.put("repetitions", settings.repetitions());
        json.put("seed", settings.seed());
        json.put("minimumRecord", settings.minimumRecord());
        ArrayNode periods = json.putArray("returnPeriods");
        for (double period : settings.returnPeriods()) {
            if (period == Math.rint(period)) {
                periods.add((int) period);
            } else {
                periods.add(period);
            }
        }
        json.put("confidence", settings.confidence());
        json.put("compare", settings.compare());
        json.put("intervalFactor", settings.intervalFactor());
        json.set("exclusions", Json.mapper().valueToTree(settings.exclusions()));
        return json;
    }

    private static void putOrAuto(ObjectNode json, String name, @Nullable Double value) {
        if (value == null) {
            json.put(name, AUTO);
        } else {
            json.put(name, value);
        }
    }

    private <T> Optional<T> get(String name, Function<JsonNode, @Nullable T> parser) {
        known.add(name);
        try {
            return Optional.ofNullable(json.get(name)).filter(v -> !v.isNull()).map(parser);
        } catch (InvalidFieldException e) {
            throw e.field().equals(name)
                    ? e
                    : new InvalidFieldException(name, "has a " + e.field() + " that " + e.problem());
        } catch (IllegalArgumentException e) {
            throw new InvalidFieldException(name, String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, CensoringRule> rulesByStation(JsonNode value) {
        if (!value.isObject() || value.size() > Region.MAX_STATIONS) {
            throw new IllegalArgumentException("must be an object that gives stations their rules");
        }
        Map<String, CensoringRule> rules = new TreeMap<>();
        value.properties()
                .forEach(rule ->
                        rules.put(Names.checked("station", rule.getKey()), CensoringRule.parse(text(rule.getValue()))));
        return Collections.unmodifiableMap(rules);
    }

    private static List<Omission> exclusions(JsonNode value) {
        if (!value.isArray() || value.size() > Region.MAX_STATIONS) {
            throw new IllegalArgumentException("must be a list of at most " + Region.MAX_STATIONS + " entries");
        }
        return value.valueStream()
                .map(SettingsJson::omission)
                .distinct()
                .sorted(Comparator.comparing(Omission::subject).thenComparing(Omission::reason))
                .toList();
    }

    /** A misspelt year, if ignored, would exclude the whole station. */
    private static Omission omission(JsonNode entry) {
        if (!entry.hasNonNull("station")
                || !entry.hasNonNull("reason")
                || entry.size() != (entry.has("year") ? 3 : 2)) {
            throw new IllegalArgumentException(
                    "needs a station, a reason and optionally a year in each entry, but has " + entry);
        }
        Integer year = entry.hasNonNull("year")
                ? Integer.valueOf((int) whole(entry.get("year"), Maximum.FIRST_YEAR, Maximum.LAST_YEAR))
                : null;
        return new Omission(text(entry.get("station")), year, text(entry.get("reason")));
    }

    private static boolean flag(JsonNode value) {
        if (!Set.of("true", "false").contains(value.asText())) {
            throw new IllegalArgumentException("must be true or false, but is " + value);
        }
        return value.asBoolean();
    }

    /** Either other name for them replaces the return periods, so that it can change settings that have some. */
    private List<Double> returnPeriods(Sample sample) {
        Optional<List<Double>> byAri =
                get("ari", v -> periods(v, one -> Frequency.returnPeriodOfAri(number(one, 0.2, 100_000), sample)));
        Optional<List<Double>> byAep =
                get("aep", v -> periods(v, one -> Frequency.returnPeriodOfAep(number(one, 0.000_001, 0.99), sample)));
        Optional<List<Double>> plain = get(
                "returnPeriods",
                v -> periods(v, one -> number(one, sample == Sample.MONTHLY ? 0.1 : 1.001, 1_000_000)));
        if (byAri.isPresent() && byAep.isPresent()) {
            throw new InvalidFieldException("ari", "and aep cannot both be given");
        }
        return byAri.or(() -> byAep).or(() -> plain).orElse(RETURN_PERIODS);
    }

    private static List<Double> periods(JsonNode value, Function<JsonNode, Double> parser) {
        List<Double> periods = list(value, parser);
        if (periods.size() > MAX_RETURN_PERIODS) {
            throw new IllegalArgumentException("has more than the limit of " + MAX_RETURN_PERIODS + " entries");
        }
        return periods.stream().sorted().toList();
    }

    private static <T> List<T> list(JsonNode value, Function<JsonNode, T> parser) {
        if (!value.isArray() || value.isEmpty()) {
            throw new IllegalArgumentException("must be a list with at least one entry");
        }
        return value.valueStream().map(parser).distinct().toList();
    }

    private static boolean isAuto(JsonNode value) {
        return value.isTextual() && value.asText().strip().equalsIgnoreCase(AUTO);
    }

    private static String text(JsonNode value) {
        if (!value.isTextual()) {
            throw new IllegalArgumentException("must be text, but is " + value);
        }
        return value.asText().strip();
    }

    private static long whole(JsonNode value, long least, long most) {
        double number = number(value, (double) least, (double) most);
        if (number != Math.rint(number)) {
            throw new IllegalArgumentException("must be a whole number, but is " + value);
        }
        return (long) number;
    }

    private static double number(JsonNode value, double least, double most) {
        String expected =
                "must be a number from " + Wording.plain(least) + " to " + Wording.plain(most) + ", but is " + value;
        double number;
        try {
            number = new BigDecimal(value.asText().strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(expected, e);
        }
        if (number < least || number > most) {
            throw new IllegalArgumentException(expected);
        }
        return number;
    }
}
