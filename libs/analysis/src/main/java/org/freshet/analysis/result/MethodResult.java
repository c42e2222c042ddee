package org.freshet.analysis.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freshet.analysis.accuracy.Assessment;
import org.freshet.analysis.pooling.Exclusion;
import org.freshet.analysis.pooling.Heterogeneity;
import org.freshet.analysis.pooling.MethodFit;
import org.freshet.analysis.pooling.SiteMoments;
import org.freshet.analysis.region.Settings;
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
        List<SiteMoments> sites,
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

    static MethodResult of(MethodFit fitted, Assessment.@Nullable OfMethod simulated, Settings settings) {
        Map<String, FitResult> fits = new LinkedHashMap<>();
        fitted.fits()
                .forEach(fit -> fits.put(
                        fit.family().name(),
                        FitResult.of(
                                fit, simulated == null ? null : simulated.fits().get(fit.family()), settings)));
        Map<String, String> failures = new LinkedHashMap<>();
        fitted.failures().forEach((family, reason) -> failures.put(family.name(), reason));
        Ratios ratios = fitted.average();
        return new MethodResult(
                fitted.sites(),
                fitted.excluded(),
                new Average(ratios.t(), ratios.t3(), ratios.t4(), ratios.t5()),
                fitted.criticalDiscordancy(),
                fitted.heterogeneity(),
                simulated == null ? null : simulated.spread(),
                fits,
                failures);
    }

    /** It must exist. */
    FitResult fit(String family) {
        return Objects.requireNonNull(fits.get(family));
    }
}
