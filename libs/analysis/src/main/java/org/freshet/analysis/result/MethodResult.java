package org.freshet.analysis.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The region under one kind of moments.
 *
 * @param criticalDiscordancy the D above which a station is discordant; null where D is undefined
 * @param spread the standard deviation of the stations' true t in the accuracy simulation
 * @param fits the fits that exist, by distribution
 * @param failedFits for each distribution that has no fit, the reason
 */
public record MethodResult(
        List<Site> sites,
        Average average,
        @Nullable Double criticalDiscordancy,
        Heterogeneity heterogeneity,
        @Nullable Double spread,
        Map<String, FitResult> fits,
        Map<String, String> failedFits) {

    /** One station's sample moments. */
    public record Site(
            String station,
            int n,
            int censored,
            @Nullable Double l1,
            double t,
            double t3,
            double t4,
            @Nullable Double discordancy,
            boolean discordant) {}

    /** The stations' ratios, weighted by record length. */
    public record Average(double t, double t3, double t4) {}

    /**
     * The heterogeneity measures.
     *
     * @param verdict {@code homogeneous}, {@code possibly-heterogeneous} or {@code heterogeneous}
     * @param simulatedFrom the distribution behind H and Z
     */
    public record Heterogeneity(
            @Nullable Double h1,
            @Nullable Double h2,
            @Nullable Double h3,
            @Nullable String verdict,
            @Nullable Parent simulatedFrom) {}

    /** A distribution and its parameters in Hosking's order. */
    public record Parent(String distribution, List<Double> parameters) {}
}
