package org.freshet.local.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.StationSummary;
import org.freshet.formats.DataFiles;
import org.freshet.formats.Dataset;
import org.freshet.formats.ReadOptions;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files on a command line, and the options that say how to read them. */
public final class InputFiles {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "CSV with station,year,value; - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "Picks this variable from files that name one, and labels the others.")
    private @Nullable String variable;

    @Option(names = "--duration", paramLabel = "D", description = "The same for a duration: 30min, 1h, 1d, PT1H, P1D.")
    private @Nullable String duration;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of values that state none.")
    private @Nullable String unit;

    @Option(
            names = "--sample",
            paramLabel = "annual|monthly",
            description = "monthly takes every month's total as the sample. Default: annual.")
    private @Nullable String sample;

    /** Null unless it is on the command line. */
    @Nullable
    String sample() {
        return sample;
    }

    /** Reads them all as one, and shows the notes. */
    public Dataset read(Terminal terminal, @Nullable String regionColumn) {
        ReadOptions options =
                Options.checked(() -> new ReadOptions(variable, duration, unit, Sample.parse(sample), regionColumn));
        Dataset data = DataFiles.merge(
                files.stream().map(file -> read(file, options, terminal)).toList());
        data.notes().forEach(terminal::note);
        return data;
    }

    /** For commands that need the values themselves. */
    public Dataset readMaxima(Terminal terminal) {
        Dataset data = read(terminal, null);
        if (data.series().isEmpty()) {
            throw Failure.of("a table of station summaries holds no maxima; only 'freshet analyse' takes one");
        }
        return data;
    }

    /** The region of all the stations read, which must have one variable and one duration. */
    public Region regionOf(Dataset data, String id, String name, Settings settings) {
        List<SeriesId> series = data.series().stream().map(Series::id).toList();
        if (series.isEmpty()) {
            List<String> stations =
                    data.summaries().stream().map(StationSummary::station).toList();
            return Options.checked(
                    () -> new Region(id, name, stations, SeriesId.variableOrDefault(variable), duration, settings));
        }
        requireOne("variable", series, SeriesId::variable);
        requireOne("duration", series, one -> Objects.toString(one.duration(), "none stated"));
        List<String> stations = series.stream().map(SeriesId::station).toList();
        SeriesId first = series.get(0);
        return Options.checked(() -> new Region(id, name, stations, first.variable(), first.duration(), settings));
    }

    /** The files' names without their folders. */
    public String names() {
        return files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "));
    }

    private static void requireOne(String field, List<SeriesId> series, Function<SeriesId, String> label) {
        List<String> found = series.stream().map(label).distinct().sorted().toList();
        if (found.size() > 1) {
            throw Failure.of("the data hold several " + field + "s (" + String.join(", ", found)
                    + ") and a region has one: pick it with --" + field);
        }
    }

    private static Dataset read(Path file, ReadOptions options, Terminal terminal) {
        boolean piped = file.toString().equals("-");
        try (InputStream bytes = piped ? terminal.in() : Files.newInputStream(file)) {
            return DataFiles.read(bytes, piped ? "standard input" : file.toString(), options);
        } catch (UncheckedIOException e) {
            throw Failure.of("cannot read " + file, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw Failure.of("cannot read " + file, e);
        }
    }
}
