package org.freshet.local.cli;

import java.util.Map;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.ungauged.Site;
import org.freshet.analysis.ungauged.UngaugedResult;
import org.freshet.formats.Dataset;
import org.freshet.local.cli.input.InputFiles;
import org.freshet.local.cli.input.Options;
import org.freshet.local.cli.input.SettingsOptions;
import org.freshet.local.cli.report.Label;
import org.freshet.local.cli.report.UngaugedReport;
import org.freshet.local.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Gives design values at a site without a gauge.",
            "The files' stations are its region, or with --influence those most like it."
        })
final class UngaugedCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--at",
            paramLabel = "NAME=X,...",
            description = "The site: latitude=30.1,longitude=-97.5 or area=120.")
    private String at = "";

    @Option(
            names = "--predictors",
            paramLabel = "NAME,NAME",
            description = "Of the index's regression. Default: whatever predicts the gauges best.")
    private String predictors = "";

    @Option(names = "--index", paramLabel = "X", description = "Your own index value, in the stations' unit.")
    private String index = "";

    @Option(names = "--index-error", paramLabel = "S", description = "Its standard error, in the same unit.")
    private String indexError = "";

    @Option(
            names = "--influence",
            paramLabel = "N",
            description = "Pools the most alike stations, up to N station-years.")
    private String influence = "";

    @Option(
            names = "--by",
            paramLabel = "NAME,NAME",
            description = "What makes stations alike. Default: the attributes of --at.")
    private String by = "";

    @Option(
            names = "--label",
            paramLabel = "period|aep|ari",
            description = "How the table names each rarity. Default: period.")
    private Label label = Label.PERIOD;

    @Option(names = "--format", paramLabel = "table|json|csv", description = "Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private InputFiles files = new InputFiles();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    UngaugedCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Site site = Options.checked(() -> Site.of(new TextOptions(
                Map.of(
                        "at",
                        at,
                        "predictors",
                        predictors,
                        "index",
                        index,
                        "indexError",
                        indexError,
                        "influence",
                        influence,
                        "by",
                        by),
                Site.NAMES)));
        Settings settings = options.settings(files);
        Dataset data = site.influence() == null ? files.read(terminal, null) : files.readMaxima(terminal);
        InputFiles.requireOneKind(data.series());
        UngaugedResult result = Options.againstData(() -> site.influence() == null
                ? UngaugedResult.of(
                        site,
                        AnalyseCommand.resultOf(files.regionOf(data, "region", "region", settings), data),
                        data.places())
                : UngaugedResult.ofInfluence(site, data.series(), data.places(), settings));
        terminal.print(
                switch (format) {
                    case TABLE -> UngaugedReport.text(result, label);
                    case JSON -> Format.json(result);
                    case CSV -> UngaugedReport.csv(result);
                });
        format.note(result.warnings(), terminal);
    }
}
