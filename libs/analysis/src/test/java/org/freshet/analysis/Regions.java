package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.StationSummary;
import org.freshet.analysis.warnings.Warning;
import org.freshet.testing.SharedData;

/** Regions for the tests, from the shared data or from a few numbers. */
final class Regions {
    private Regions() {}

    /** A shared file with the columns station, year and value. */
    static List<Series> shared(String name) throws IOException {
        return read(SharedData.file("data/" + name + ".csv"));
    }

    /** The committed synthetic region, which needs no shared folder. */
    static List<Series> synthetic() throws IOException {
        return read(SharedData.projectRoot().resolve("libs/analysis/src/test/resources/synthetic.csv"));
    }

    private static List<Series> read(Path file) throws IOException {
        Map<String, List<Maximum>> maxima = new TreeMap<>();
        for (Map<String, String> row : table(file)) {
            maxima.computeIfAbsent(row.get("station"), s -> new ArrayList<>())
                    .add(new Maximum(Integer.parseInt(row.get("year")), Double.parseDouble(row.get("value"))));
        }
        return maxima.entrySet().stream()
                .map(e -> new Series(SeriesId.of(e.getKey(), null, null), null, e.getValue()))
                .toList();
    }

    /** A CSV file without quoting, as rows by column name. */
    static List<Map<String, String>> table(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    static JsonNode reference(String name) throws IOException {
        return Json.mapper().readTree(SharedData.file("reference/" + name).toFile());
    }

    /** Values in consecutive years from 1901. */
    static Series series(String station, double... values) {
        return new Series(
                SeriesId.of(station, null, null),
                null,
                IntStream.range(0, values.length)
                        .mapToObj(i -> new Maximum(1901 + i, values[i]))
                        .toList());
    }

    /** Settings in JSON with single quotes. */
    static Settings settings(String json) {
        try {
            return Settings.fromJson(Json.mapper().readTree(json.replace('\'', '"')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Region region(List<String> stations, String settings) {
        return new Region("test", "test", stations, "maximum", null, settings(settings));
    }

    static Region regionOf(List<Series> series, String settings) {
        return region(series.stream().map(s -> s.id().station()).toList(), settings);
    }

    /** Also proves that the result can be written: the mapper refuses NaN. */
    static Result analyse(List<Series> series, String settings) {
        return written(Analysis.run(regionOf(series, settings), series));
    }

    static Result analyseSummaries(List<StationSummary> summaries, String settings) {
        return written(Analysis.runSummaries(
                region(summaries.stream().map(StationSummary::station).toList(), settings), summaries));
    }

    private static Result written(Result result) {
        assertThat(Json.write(result)).isNotEmpty();
        return result;
    }

    static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    static GrowthFactor at(double years, List<GrowthFactor> growth) {
        return growth.stream()
                .filter(g -> g.returnPeriod() == years)
                .findFirst()
                .orElseThrow();
    }
}
