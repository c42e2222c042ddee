package org.freshet.validation;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.text.Wording;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.moments.Method;
import org.jspecify.annotations.Nullable;

/** Prints the study as a Markdown table. Arguments: the regions in a cell, and {@code clean} to leave out spoiled data. */
public final class CoverageStudy {
    private static final List<Method> METHODS = List.of(Method.L, Method.PL, Method.parse("LH2"));
    private static final int REPETITIONS = 1000;

    /** One region's share of stations whose truth the bounds hold, and its mean relative error. */
    private record Score(double growthHeld, double designHeld, double error) {}

    private CoverageStudy() {}

    public static void main(String[] arguments) {
        int regions = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
        boolean cleanOnly = List.of(arguments).contains("clean");
        System.out.println(
                "| Data | Years | Correlation | Spread | Method | Growth factor held | Design value held | Bias |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        List<Scenario> scenarios = Scenario.all();
        for (Scenario scenario : scenarios) {
            if (!cleanOnly || !scenario.spoiled()) {
                METHODS.forEach(
                        method -> System.out.println(row(scenario, scenarios.indexOf(scenario), method, regions)));
            }
        }
    }

    /** Every method sees the same regions. */
    private static String row(Scenario scenario, int number, Method method, int regions) {
        List<Distribution> truths = scenario.truths();
        List<Score> scores = IntStream.range(0, regions)
                .parallel()
                .mapToObj(region -> {
                    long seed = ((long) number << 32) + region;
                    Settings settings = Settings.fromJson(JsonNodeFactory.instance
                            .objectNode()
                            .put("repetitions", REPETITIONS)
                            .put("seed", seed));
                    return score(
                            Estimate.of(scenario.draw(truths, new SplittableRandom(seed)), method, settings), truths);
                })
                .toList();
        return String.join(
                " | ",
                "| " + (scenario.spoiled() ? "spoiled" : "clean"),
                String.valueOf(scenario.years()),
                Wording.plain(scenario.correlation()),
                Wording.plain(scenario.spread()),
                method.name(),
                percent(scores, Score::growthHeld),
                percent(scores, Score::designHeld),
                percent(scores, Score::error) + " |");
    }

    private static Score score(Estimate estimate, List<Distribution> truths) {
        double growthHeld = 0;
        double designHeld = 0;
        double error = 0;
        for (int i = 0; i < truths.size(); i++) {
            double truth = truths.get(i).quantile(Estimate.CENTURY);
            growthHeld += holds(estimate.growth().lower(), estimate.growth().upper(), truth);
            designHeld += holds(
                    estimate.design().get(i).lower(), estimate.design().get(i).upper(), truth);
            error += estimate.growth().value() / truth - 1;
        }
        return new Score(growthHeld / truths.size(), designHeld / truths.size(), error / truths.size());
    }

    private static int holds(@Nullable Double lower, @Nullable Double upper, double truth) {
        return lower != null && upper != null && lower <= truth && truth <= upper ? 1 : 0;
    }

    /** The mean over the regions, and its standard error. */
    private static String percent(List<Score> scores, ToDoubleFunction<Score> measure) {
        SummaryStatistics statistics = new SummaryStatistics();
        scores.forEach(score -> statistics.addValue(100 * measure.applyAsDouble(score)));
        return Wording.decimals(statistics.getMean(), 1) + " ± "
                + Wording.decimals(statistics.getStandardDeviation() / Math.sqrt(scores.size()), 1);
    }
}
