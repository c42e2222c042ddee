package org.freshet.local.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Status;
import org.freshet.analysis.series.Names;
import org.freshet.formats.Dataset;
import org.freshet.local.cli.client.Importer;
import org.freshet.local.cli.input.InputFiles;
import org.freshet.local.cli.input.SettingsOptions;
import org.freshet.local.cli.launcher.Instances;
import org.freshet.local.cli.report.TextReport;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Sends the files' maxima to a running Freshet and adds their stations to a region.",
            "A new region gets the default settings. One that exists keeps those that are not given."
        })
final class ImportCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--region", required = true, paramLabel = "ID", description = "Created if need be.")
    private String id = "";

    @Option(names = "--name", paramLabel = "NAME", description = "The region's name for people.")
    private @Nullable String name;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The server. Default: FRESHET_URL, or else the 'freshet up' that you have running.")
    private @Nullable String url;

    @Option(names = "--data", paramLabel = "DIR", description = "Picks the 'freshet up' with this data directory.")
    private @Nullable Path data;

    @Option(names = "--wait", description = "Waits for the new growth curve, and prints it.")
    private boolean wait;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait. Default: 600.")
    private int timeout = 600;

    @Mixin
    private InputFiles files = new InputFiles();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (timeout < 1) {
            throw Failure.usage("--timeout must be at least 1, but is " + timeout);
        }
        Settings settings = options.settings(files);
        Dataset maxima = files.readMaxima(terminal);
        Region region = files.regionOf(maxima, id, Objects.requireNonNullElse(name, id), settings);
        Importer importer = new Importer(new Instances(terminal).connect(url, data));
        String source = files.names().length() > Names.MAX_LENGTH ? "files for a region" : files.names();
        Importer.Account account = importer.add(region, name, options.given(files), maxima.series(), source);
        terminal.print("Imported into region " + region.id() + ". Stations: "
                + region.stations().size() + ". Values: " + account.added() + " new, " + account.changed()
                + " changed, " + account.same() + " the same.\n");
        // The server's reading of the clean file would only repeat ours.
        account.notes().stream().filter(note -> !note.startsWith(source + ": ")).forEach(terminal::note);
        if (wait) {
            Result result = importer.awaitResult(region.id(), Duration.ofSeconds(timeout));
            terminal.print("\n" + TextReport.brief(result));
            if (result.status() != Status.COMPLETE) {
                throw Failure.of("no growth curve: " + result.status().label());
            }
        }
    }
}
