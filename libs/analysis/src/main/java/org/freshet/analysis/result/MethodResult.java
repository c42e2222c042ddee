package org.freshet.analysis.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.moments.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * The region under one kind of moments.
 *
 * @param average the stations' ratios, weighted by record length
 * @param criticalDiscordancy the D above which a station is discordant; null where D is undefined
 * @param spread the standard deviation of the stations' true t in the accuracy simulation
 * @param fits the fits that exist, by distribution
 * @param failedFits for each distribution that has no fit, the reason
 */
public record MethodResult(
        List<Site> sites,
        List<Exclusion> excluded,
        Average average,
        @Nullable Double criticalDiscordancy,
        Heterogeneity heterogeneity,
        @Nullable Double spread,
        Map<String, FitResult> fits,
        Map<String, String> failedFits) {

    /** The regional ratios. Only L-moments have a t5. */
    public record Average(
            double t,
            double t3,
            double t4,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double t5) {}

    /** One station's sample moments. */
    public record Site(
            String station,
            int n,
            int censored,
            @Nullable Double l1,
            double t,
            double t3,
            double t4,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double t5,

            @Nullable Double discordancy,
            boolean discordant) {

        public static Site of(String station, int n, int censored, @Nullable Double l1, Ratios ratios) {
            return new Site(station, n, censored, l1, ratios.t(), ratios.t3(), ratios.t4(), ratios.t5(), null, false);
        }

        public Site withDiscordancy(double value, double critical) {
            return new Site(station, n, censored, l1, t, t3, t4, t5, value, value > critical);
        }

        public Ratios ratios() {
            return new Ratios(t, t3, t4, t5);
        }
    }

    public MethodResult withExcluded(List<Exclusion> stations) {
        return new MethodResult(sites, stations, average, criticalDiscordancy, heterogeneity, spread, fits, failedFits);
    }

    public MethodResult withAccuracy(double spreadUsed, Map<String, FitResult> assessed) {
        return new MethodResult(
                sites, excluded, average, criticalDiscordancy, heterogeneity, spreadUsed, assessed, failedFits);
    }
}
