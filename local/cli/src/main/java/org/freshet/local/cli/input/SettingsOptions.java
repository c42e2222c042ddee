package org.freshet.local.cli.input;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.analysis.region.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An option for each of a region's settings. They stay text here: {@link Settings} parses and checks them. */
public final class SettingsOptions {
    @Option(
            names = "--method",
            paramLabel = "PL,L",
            description = "Of L, PL, LH1 to LH4, TL00 to TL44 and PL-WANG; the first gives the curve. Default: PL,L.")
    private @Nullable String methods;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "GEV, GLO, GNO, GPA, PE3, KAP or WAK; at a site also GUM, EXP, LOG or NOR. Default: auto.")
    private @Nullable String distribution;

    @Option(
            names = "--censoring",
            paramLabel = "RULE",
            description = "What PL leaves out: grubbs-beck (default), multiple-grubbs-beck, fraction:F, threshold:X, "
                    + "aaon (default for monthly totals) or none.")
    private @Nullable String censoring;

    @Option(
            names = "--censor-station",
            paramLabel = "ID=RULE",
            description = "Another rule for one station. May be repeated.")
    private Map<String, String> stationCensoring = new TreeMap<>();

    @Option(
            names = "--correlation",
            paramLabel = "auto|R",
            description = "Between stations, for the bounds. Default: auto.")
    private @Nullable String correlation;

    @Option(
            names = "--spread",
            paramLabel = "auto|S",
            description = "Of the stations' true L-CV, for the bounds. Default: auto.")
    private @Nullable String spread;

    @Option(names = "--repetitions", paramLabel = "N", description = "Simulated regions. Default: 10000.")
    private @Nullable String repetitions;

    @Option(names = "--seed", paramLabel = "N", description = "Of the simulations. Default: 1.")
    private @Nullable String seed;

    @Option(
            names = "--minimum-record",
            paramLabel = "N",
            description = "Fewest years with which a station counts. Default: 10.")
    private @Nullable String minimumRecord;

    @Option(
            names = "--return-periods",
            paramLabel = "T,T",
            description = "In years. Default: 2,5,10,20,50,100,200,500,1000.")
    private @Nullable String returnPeriods;

    @Option(
            names = "--aep",
            paramLabel = "P,P",
            description = "In place of return periods, annual exceedance probabilities: 0.1,0.01.")
    private @Nullable String aep;

    @Option(
            names = "--ari",
            paramLabel = "Y,Y",
            description = "In place of return periods, average recurrence intervals in years.")
    private @Nullable String ari;

    @Option(
            names = "--interval-factor",
            paramLabel = "F",
            description = "For readings at fixed intervals, such as 1.13 for calendar days. Default: 1.")
    private @Nullable String intervalFactor;

    @Option(names = "--confidence", paramLabel = "P", description = "Level of the bounds. Default: 0.9.")
    private @Nullable String confidence;

    @Option(
            names = "--compare",
            description = "Simulates every estimator under every accepted fit, and names the best.")
    private boolean compare;

    @Option(
            names = "--exclude",
            paramLabel = "ID[@YEAR]=REASON",
            description = "Leaves out a station, or one of its years. May be repeated.")
    private Map<String, String> exclusions = new TreeMap<>();

    /** The settings given, and for the rest those of the base, if there is one. */
    public Settings over(Optional<Settings> base, InputFiles files) {
        return base.map(held ->
                        Options.checked(() -> Settings.fromJson(held.toJson().setAll(given(files)))))
                .orElseGet(() -> settings(files));
    }

    /** The settings given, and the defaults for the rest. */
    public Settings settings(InputFiles files) {
        return Options.checked(() -> Settings.fromJson(given(files)));
    }

    public boolean namesMethods() {
        return methods != null;
    }

    /** Only the settings that are on the command line. The sample is one, and also says how to read the files. */
    public ObjectNode given(InputFiles files) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        putList(json, "methods", methods);
        put(json, "distribution", distribution);
        put(json, "censoring", censoring);
        put(json, "correlation", correlation);
        put(json, "spread", spread);
        put(json, "repetitions", repetitions);
        put(json, "seed", seed);
        put(json, "minimumRecord", minimumRecord);
        putList(json, "returnPeriods", returnPeriods);
        putList(json, "aep", aep);
        putList(json, "ari", ari);
        put(json, "intervalFactor", intervalFactor);
        put(json, "confidence", confidence);
        put(json, "sample", files.sample());
        if (!stationCensoring.isEmpty()) {
            ObjectNode rules = json.putObject("stationCensoring");
            stationCensoring.forEach(rules::put);
        }
        exclusions.forEach((subject, reason) -> {
            Matcher dated = Pattern.compile("(.+)@(\\d{1,4})").matcher(subject);
            ObjectNode entry = json.withArray("exclusions")
                    .addObject()
                    .put("station", subject)
                    .put("reason", reason);
            if (dated.matches()) {
                entry.put("station", dated.group(1)).put("year", dated.group(2));
            }
        });
        if (compare) {
            json.put("compare", true);
        }
        return json;
    }

    private static void put(ObjectNode json, String name, @Nullable String value) {
        if (value != null) {
            json.put(name, value);
        }
    }

    private static void putList(ObjectNode json, String name, @Nullable String values) {
        if (values != null) {
            ArrayNode list = json.putArray(name);
            Arrays.stream(values.split(",", -1)).forEach(list::add);
        }
    }
}
