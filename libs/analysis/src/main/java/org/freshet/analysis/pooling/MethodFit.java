package org.freshet.analysis.pooling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * The region under one method.
 *
 * @param failures for each distribution that has no fit, the reason
 */
public record MethodFit(
        Method method,
        List<SiteMoments> sites,
        List<Exclusion> excluded,
        Ratios average,
        @Nullable Double criticalDiscordancy,
        Heterogeneity heterogeneity,
        List<CandidateFit> fits,
        Map<Family, String> failures) {
    public Optional<CandidateFit> fit(Family family) {
        return fits.stream().filter(fit -> fit.family() == family).findFirst();
    }

    /** For a method that has the same weights. */
    MethodFit under(Method other, List<Exclusion> otherExcluded) {
        return new MethodFit(other, sites, otherExcluded, average, criticalDiscordancy, heterogeneity, fits, failures);
    }
}
