package org.freshet.benchmarks;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.regions.Discordancy;
import org.freshet.statistics.regions.Dispersion;
import org.freshet.statistics.regions.ParentDistribution;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.RegionalFit;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.Gauge;
import org.freshet.statistics.simulation.GrowthError;
import org.freshet.statistics.simulation.HomogeneousRegions;
import org.freshet.statistics.simulation.SimulatedRegions;
import org.freshet.statistics.simulation.Streams;
import org.freshet.statistics.simulation.Truth;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The work of lmomRFA's two simulations, from the stations' moments to the answer, and a whole analysis. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xmx256m"})
public class Kernels {
    @Param(Workloads.HOUSTON)
    public String data = "";

    @Param("1")
    public int copies;

    @Param("10000")
    public int repetitions;

    @Param("L")
    public String method = "";

    @Param("GEV")
    public String family = "";

    private List<Series> series = List.of();
    private List<Gauge> gauges = List.of();
    private List<Weights> weights = List.of();
    private List<Ratios> ratios = List.of();

    /** Partial moments censor a tenth at every station. Houston has no low outliers, so PL would otherwise be L. */
    @Setup
    public void read() throws IOException {
        series = Workloads.repeated(data, copies, "");
        gauges = series.stream()
                .map(s -> new Gauge(
                        s.id().station(), s.maxima().stream().map(Maximum::step).toList()))
                .toList();
        weights = series.stream()
                .map(s -> Method.parse(method)
                        .weights(s.maxima().size(), s.maxima().size() / 10))
                .toList();
        ratios = IntStream.range(0, series.size())
                .mapToObj(i -> weights.get(i).of(series.get(i).values()).ratios())
                .toList();
    }

    /** What regtst does: D, the kappa, H, and Z for five fits. */
    @Benchmark
    public List<Object> tests() {
        Pool pool = Pool.of(weights);
        Ratios average = pool.average(ratios);
        Distribution parent = ParentDistribution.of(pool, average).orElseThrow().distribution();
        HomogeneousRegions chance =
                HomogeneousRegions.simulate(new Experiment(gauges, pool, 0, repetitions, new Streams(1)), parent);
        List<Double> z = Family.candidates().stream()
                .map(candidate -> chance.goodnessOfFit(
                        pool.profile(RegionalFit.of(candidate, pool, average).orElseThrow())
                                .t4(),
                        average.t4()))
                .toList();
        return List.of(Discordancy.of(ratios), Dispersion.of(pool, ratios), chance, z);
    }

    /** What regsimq does: the growth curve's bounds at nine return periods, with a correlation of 0.4. */
    @Benchmark
    public List<Optional<GrowthError>> bounds() {
        Pool pool = Pool.of(weights);
        Distribution curve = RegionalFit.of(Family.valueOf(family), pool, pool.average(ratios))
                .orElseThrow();
        SimulatedRegions regions = SimulatedRegions.draw(
                        new Experiment(gauges, pool, 0.4, repetitions, new Streams(1)),
                        List.of(new SimulatedRegions.Request(Truth.of(curve, pool, 0), 3, false)))
                .get(0);
        List<Probability> probabilities = Settings.defaults().probabilities();
        Accuracy accuracy = new Accuracy(regions, curve, probabilities, 0.9);
        return IntStream.range(0, probabilities.size())
                .parallel()
                .mapToObj(accuracy::ofGrowth)
                .toList();
    }

    /** All four stages with the default settings, but for the repetitions. */
    @Benchmark
    public Result analysis() {
        Settings settings =
                Settings.fromJson(JsonNodeFactory.instance.objectNode().put("repetitions", repetitions));
        return Analysis.run(
                new Region("r", "r", Workloads.ids(series), SeriesId.DEFAULT_VARIABLE, null, settings), series);
    }
}
