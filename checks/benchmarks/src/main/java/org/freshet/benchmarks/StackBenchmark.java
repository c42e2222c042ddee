package org.freshet.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.freshet.analysis.series.Series;

/** The running stack: the time from an observation to its curve, reading, fairness, and a second simulation service. */
final class StackBenchmark {
    private static final int WARM_UP = 10;
    private static final int STORED_REVISIONS = 1000;

    private final Stack stack;
    /** Before the data, since a year yet to come would be held for review. */
    private int year = 1880;

    StackBenchmark(Stack stack) {
        this.stack = stack;
    }

    static void run() throws IOException, InterruptedException {
        try (Stack stack = new Stack()) {
            StackBenchmark benchmark = new StackBenchmark(stack);
            ResultTable.start("Work", "Result");
            benchmark.latency();

            benchmark.reading();
            benchmark.sharing();
        }
    }

    private void latency() throws IOException, InterruptedException {
        String houston = create("houston", 1, Map.of());
        IntFunction<Map<String, Object>> correction =
                i -> Map.of("station", houston, "year", 2000, "value", 4 + i / 100.0);
        time("houston", WARM_UP, correction);
        report("A correction until its curve is readable, Houston", time("houston", 40, correction));
        observe("houston", houston, WARM_UP);
        report("An observation until its curve is readable, Houston", observe("houston", houston, 40));
        List<Double> sites = new ArrayList<>();
        for (String station : Workloads.ids(Workloads.repeated(Workloads.HOUSTON, 1, "houston"))) {
            long start = System.nanoTime();
            if (!stack.get("at-site/" + station).has("fits")) {
                throw new IllegalStateException(station + " has no analysis");
            }
            sites.add(Commands.secondsSince(start));
        }
        report("One station's at-site analysis, over REST", sites);
        report(
                "An observation until its curve is readable, 10× the stations",
                observe("wide", create("wide", 10, Map.of()), 3));
        report(
                "The same with 10× the repetitions",
                observe("deep", create("deep", 1, Map.of("repetitions", 100_000)), 3));
    }

    /** The revisions go straight to the report service, to spare computing them. */
    private void reading() throws IOException, InterruptedException {
        ObjectNode result =
                (ObjectNode) stack.get("growth-curves/houston/revisions/" + revisionOf("houston") + "/report");
        store("one", 1, result);
        for (int revision = 1; revision <= STORED_REVISIONS; revision++) {
            store("many", revision, result);
        }
        Stack.await(
                50,
                () -> stack.get("growth-curves/many/revisions").size() == STORED_REVISIONS && revisionOf("one") == 1);
        Map<String, List<Double>> times = Map.of("one", new ArrayList<>(), "many", new ArrayList<>());
        for (int i = 0; i < 1000; i++) {
            times.forEach((region, list) -> {
                long start = System.nanoTime();
                if (Stack.fetch(stack.url + "/api/v1/growth-curves/" + region).isEmpty()) {
                    throw new IllegalStateException(region + " could not be read");
                }
                list.add(Commands.secondsSince(start));
            });
        }
        report("Reading the latest curve, 1 revision stored", Objects.requireNonNull(times.get("one")));
        report("The same with 1,000 stored", Objects.requireNonNull(times.get("many")));
    }

    private void store(String region, int revision, ObjectNode report) {
        report.withObject("result").put("region", region).put("revision", revision);
        stack.send("freshet.assessments", region, report.put("region", region).put("revision", revision));
    }

    private void sharing() throws IOException, InterruptedException {
        String second = stack.addSimulation();
        Stack.await(200, () -> metric(second, "kafka_consumer_coordinator_assigned_partitions") > 0);
        double before = metric(stack.url, "freshet_simulations_total");
        List<Series> houston = Workloads.repeated(Workloads.HOUSTON, 1, "houston");
        int regions = 40;
        for (int i = 0; i < regions; i++) {
            stack.putRegion("shared-" + i, houston, Map.of("repetitions", 1000));
        }
        for (int i = 0; i < regions; i++) {
            String region = "shared-" + i;
            Stack.await(100, () -> revisionOf(region) > 0);
        }
        ResultTable.row(
                regions + " regions with a second simulation process",
                Math.round(metric(stack.url, "freshet_simulations_total") - before) + " by the first, "
                        + Math.round(metric(second, "freshet_simulations_total")) + " by the second");
    }

    static double metric(String origin, String name) {
        return Stack.fetch(origin + "/q/metrics")
                .orElse("")
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** Makes a region of copies of Houston, and gives one of its stations. */
    String create(String region, int copies, Map<String, Object> settings) throws IOException, InterruptedException {
        return create(region, Workloads.repeated(Workloads.HOUSTON, copies, region), settings);
    }

    String create(String region, List<Series> series, Map<String, Object> settings)
            throws IOException, InterruptedException {
        stack.importSeries(series);
        stack.putRegion(region, series, settings);
        Stack.await(
                200, () -> stack.get("growth-curves/" + region).path("stations").size() == series.size());
        return series.get(0).id().station();
    }

    /** Each is a low value in a new year. Together they give the region censored values and a trend, which is more work. */
    List<Double> observe(String region, String station, int count) throws IOException, InterruptedException {
        return time(region, count, i -> {
            year--;
            return Map.of("station", station, "year", year, "value", 2 + year % 7 * 0.3);
        });
    }

    /** Each observation is sent once the curve of the last is there. */
    private List<Double> time(String region, int count, IntFunction<Map<String, Object>> observations)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String next = stack.url + "/api/v1/growth-curves/" + region + "/revisions/" + (revisionOf(region) + 1);
            Map<String, Object> observation = observations.apply(i);
            long start = System.nanoTime();
            stack.send("freshet.observations", String.valueOf(observation.get("station")), observation);
            Stack.await(10, () -> Stack.fetch(next).isPresent());
            times.add(Commands.secondsSince(start));
        }
        return times;
    }

    private long revisionOf(String region) throws IOException {
        return stack.get("growth-curves/" + region).path("revision").asLong();
    }

    private static void report(String work, List<Double> times) {
        String tail = times.size() >= 20
                ? ", 95% within " + ResultTable.time(ResultTable.percentile(times, 95))
                : ", longest " + ResultTable.time(ResultTable.percentile(times, 100));
        ResultTable.row(
                work, "median " + ResultTable.time(ResultTable.percentile(times, 50)) + tail + ", of " + times.size());
    }
}
