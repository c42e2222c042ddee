package org.freshet.local.cli;

import java.util.Map;
import org.freshet.analysis.forming.Criteria;
import org.freshet.analysis.forming.Proposal;
import org.freshet.analysis.forming.Proposer;
import org.freshet.analysis.places.TextOptions;
import org.freshet.analysis.region.Settings;
import org.freshet.formats.Dataset;
import org.freshet.local.cli.client.Progress;
import org.freshet.local.cli.input.InputFiles;
import org.freshet.local.cli.input.Options;
import org.freshet.local.cli.input.SettingsOptions;
import org.freshet.local.cli.report.ProposalReport;
import org.freshet.local.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Proposes regions: clusters the stations on their attributes, and tests each group.",
            "The attributes come from --stations, or from the files themselves."
        })
final class RegionsCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--by",
            paramLabel = "NAME,NAME",
            description =
                    "Attributes; log:NAME takes a logarithm. Default: latitude, longitude and, if all have one, elevation.")
    private String by = "";

    @Option(names = "--minimum-stations", paramLabel = "N", description = "In a region. Default: 5.")
    private String minimumStations = "";

    @Option(names = "--minimum-station-years", paramLabel = "N", description = "In a region. Default: 150.")
    private String minimumStationYears = "";

    @Option(names = "--maximum-h", paramLabel = "H", description = "The H1 from which a group is split. Default: 2.")
    private String maximumH = "";

    @Option(names = "--format", paramLabel = "table|json|csv", description = "Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private InputFiles files = new InputFiles();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    RegionsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Criteria criteria = Options.checked(() -> Criteria.of(new TextOptions(
                Map.of(
                        "by",
                        by,
                        "minimumStations",
                        minimumStations,
                        "minimumStationYears",
                        minimumStationYears,
                        "maximumH",
                        maximumH),
                Criteria.NAMES)));
        Settings settings = options.settings(files);
        Dataset data = files.readMaxima(terminal);
        InputFiles.requireOneKind(data.series());
        Proposal proposal = Progress.during(
                terminal,
                "Testing groups",
                () -> Options.againstData(() -> Proposer.propose(data.series(), data.places(), criteria, settings)));
        terminal.print(
                switch (format) {
                    case TABLE -> ProposalReport.text(proposal);
                    case JSON -> Format.json(proposal);
                    case CSV -> ProposalReport.csv(proposal);
                });
        format.note(proposal.warnings(), terminal);
    }
}
