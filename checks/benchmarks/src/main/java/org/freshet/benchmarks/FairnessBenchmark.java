package org.freshet.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.series.Series;

/** A small region beside ever more heavy ones: copies of Houston with every method and the comparison. */
final class FairnessBenchmark {
    private static final int OBSERVATIONS = 15;
    private static final List<String> METHODS = Stream.concat(
                    Stream.of("L", "PL", "LH1", "LH2", "LH3", "LH4"),
                    IntStream.range(0, 25).mapToObj(i -> "TL" + i / 5 + i % 5))
            .toList();

    private FairnessBenchmark() {}

    static void run() throws IOException, InterruptedException {
        try (Stack stack = new Stack()) {
            StackBenchmark small = new StackBenchmark(stack);
            String station = small.create("houston", 1, Map.of());
            List<Series> copy = Workloads.repeated(Workloads.HOUSTON, 1, "heavy");
            stack.importSeries(copy);
            small.observe("houston", station, OBSERVATIONS);
            ResultTable.start("Heavy regions", "Houston, median", "Longest", "Against alone");
            double alone = 0;
            int heavy = 0;
            for (int wanted : List.of(0, 2, 20)) {
                for (; heavy < wanted; heavy++) {
                    stack.putRegion(
                            "heavy-" + heavy, copy, Map.of("methods", METHODS, "compare", true, "repetitions", 5000));
                }
                List<Double> times = small.observe("houston", station, OBSERVATIONS);
                double median = ResultTable.percentile(times, 50);
                alone = wanted == 0 ? median : alone;
                ResultTable.row(
                        Integer.toString(wanted),
                        ResultTable.time(median),
                        ResultTable.time(ResultTable.percentile(times, 100)),
                        "%.2f×".formatted(median / alone));
            }
            double atWork = tasks(stack);
            long start = System.nanoTime();
            for (int i = 0; i < heavy; i++) {
                stack.write("DELETE", "regions/heavy-" + i, new byte[0]);
            }
            Stack.await(50, () -> tasks(stack) == 0);
            System.out.println(
                    "\n" + Math.round(atWork) + " were being simulated. Deleting all of them ended their work after "
                            + ResultTable.time(Commands.secondsSince(start)) + ".");
        }
    }

    private static double tasks(Stack stack) {
        return StackBenchmark.metric(stack.url, "freshet_simulation_tasks");
    }
}
