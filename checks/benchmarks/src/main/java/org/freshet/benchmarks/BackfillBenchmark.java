package org.freshet.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.analysis.series.Series;

/** A synthetic national network arrives at a cold stack whose regions are already defined. */
final class BackfillBenchmark {
    private static final int REGIONS = 300;
    private static final int STATIONS = 10_000;
    private static final int YEARS = 60;

    private BackfillBenchmark() {}

    static void run() throws IOException, InterruptedException {
        List<List<Series>> regions = IntStream.range(0, REGIONS)
                .mapToObj(r -> Workloads.synthetic(r, STATIONS * (r + 1) / REGIONS - STATIONS * r / REGIONS))
                .toList();
        try (Stack stack = new Stack()) {
            for (int r = 0; r < REGIONS; r++) {
                stack.putRegion("region-" + r, regions.get(r), Map.of());
            }
            Stack.await(500, () -> stack.get("growth-curves").size() == REGIONS);
            long start = System.nanoTime();
            stack.importSeries(regions.stream().flatMap(List::stream).toList());
            double stored = Commands.secondsSince(start);
            Stack.await(
                    2000,
                    () -> stack.get("growth-curves")
                                    .valueStream()
                                    .mapToInt(r -> r.path("stations").asInt())
                                    .sum()
                            == STATIONS);
            double current = Commands.secondsSince(start);
            long megabytes = stack.peakJvmMegabytes();

            long revisions = 0;
            for (int r = 0; r < REGIONS; r++) {
                JsonNode result = stack.get("growth-curves/region-" + r);
                if (!result.at("/selected/growth/0/upper").isNumber()
                        || result.path("stations")
                                .valueStream()
                                .anyMatch(s -> s.path("n").asInt() != YEARS)) {
                    throw new IllegalStateException("region-" + r + " has no curve from all of its data");
                }
                revisions = Math.max(
                        revisions,
                        stack.get("regions/region-" + r).path("revision").asLong());
            }
            Table.start("Backfill of 10,000 stations × 60 years in 300 regions", "Result");
            Table.row("Until the import is stored", Table.time(stored));
            Table.row("Until every curve is current", Table.time(current));
            Table.row("Most revisions of a region, with the empty first one", String.valueOf(revisions));
            Table.row("Peak resident memory of the JVMs, the broker's too", megabytes + " MB");
        }
    }
}
