package org.freshet.statistics.regions;

import java.util.List;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;

/**
 * Fits a growth curve: the stations' population ratios, averaged by record length, equal the sample averages, and the
 * ordinary mean is 1. Curves of all methods are therefore on one scale.
 */
public final class RegionalFit {
    private RegionalFit() {}

    public static Fit of(Family family, Pool pool, Ratios average) {
        if (family == Family.KAP) {
            return KappaFit.of(pool, average);
        }
        if (family == Family.WAK) {
            return WakebyFit.of(pool, average);
        }
        if (family.parameterCount() == 2) {
            return pool.profile(family.of(0, 1)).growthCurve(average.t());
        }
        return ShapeRange.of(family)
                .solve(pool, average.t3())
                .map(profile -> profile.growthCurve(average.t()))
                .orElseGet(() ->
                        Fit.failure("t3 = %.4f is beyond what %s can reach with a finite mean", average.t3(), family));
    }

    /**
     * The three-parameter curve with a mean of 1 and these ordinary L-moment ratios.
     *
     * @throws IllegalArgumentException where there is none
     */
    public static Distribution ofLMoments(Family family, double t, double t3) {
        return of(family, Pool.of(List.of(Method.L.weights(4, 0))), new Ratios(t, t3, Double.NaN))
                .orElseThrow();
    }
}
