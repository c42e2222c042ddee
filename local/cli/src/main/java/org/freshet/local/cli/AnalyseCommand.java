package org.freshet.local.cli;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.freshet.analysis.Analysis;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.ResultCsv;
import org.freshet.analysis.result.Status;
import org.freshet.analysis.result.Warning;
import org.freshet.formats.Dataset;
import org.freshet.local.cli.input.InputFiles;
import org.freshet.local.cli.input.SettingsOptions;
import org.freshet.local.cli.report.TextReport;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Analyses the files' stations as one region, with no server.",
            "Also takes a table of station summaries: station,n,t,t3,t4 and, if known, mean."
        })
final class AnalyseCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    enum Format {
        TABLE,
        JSON,
        CSV
    }

    private final Terminal terminal;

    @Option(names = "--format", paramLabel = "table|json|csv", description = "Default: table.")
    private Format format = Format.TABLE;

    @Option(names = "--region", paramLabel = "ID", description = "The region's id in the result. Default: region.")
    private String id = "region";

    @Mixin
    private InputFiles files = new InputFiles();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    @Option(names = "--threads", paramLabel = "N", description = "Changes no number. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    AnalyseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw Failure.usage("--threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
        }
        Settings settings = options.settings();
        Dataset data = files.read(terminal);
        Result result = analyse(files.regionOf(data, id, id, settings), data);
        terminal.print(
                switch (format) {
                    case TABLE -> TextReport.full(result);
                    case JSON -> new String(Json.write(result), StandardCharsets.UTF_8) + "\n";
                    case CSV -> ResultCsv.write(result);
                });
        // CSV has no place for warnings, and JSON usually goes to a program that may not look.
        result.warnings().stream()
                .filter(w ->
                        format == Format.CSV || (format == Format.JSON && w.severity() == Warning.Severity.CRITICAL))
                .forEach(w -> terminal.note(w.severity() + ": " + w.message()));
        if (result.status() != Status.COMPLETE) {
            throw Failure.of("no growth curve: " + result.status().label());
        }
        return 0;
    }

    private Result analyse(Region region, Dataset data) {
        // The simulations run in the pool from which they are called.
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> data.series().isEmpty()
                            ? Analysis.runSummaries(region, data.summaries())
                            : Analysis.run(region, data.series()))
                    .join();
        } finally {
            pool.shutdown();
        }
    }
}
