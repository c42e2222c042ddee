package org.freshet.analysis.result;

import java.util.List;
import java.util.Map;
import org.freshet.analysis.accuracy.Estimator;
import org.freshet.analysis.screening.TestResult;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.jspecify.annotations.Nullable;

/**
 * One distribution fitted to one station by one method, in the station's unit.
 *
 * @param parameters in Hosking's order
 * @param criteria {@code kolmogorovSmirnov}, {@code andersonDarling} and {@code rmse}, with bootstrap p-values; empty
 *     for a station known only by its moments
 * @param belowSupport how many observations lie below the fit's lower bound; with any, there is no A²
 * @param aboveSupport how many lie above its upper bound
 * @param rankSum the sum of its ranks by the three criteria; null where it is not ranked
 */
public record SiteFit(
        Method method,
        Family distribution,
        List<Double> parameters,
        Map<String, TestResult> criteria,
        int belowSupport,
        int aboveSupport,
        @Nullable Integer rankSum,
        List<Quantile> quantiles) {

    /** The value for a return period in years, and its non-exceedance probability. */
    public record Quantile(double returnPeriod, double probability, double value) {}

    public Estimator estimator() {
        return new Estimator(method, distribution);
    }

    public SiteFit under(Method otherMethod) {
        return new SiteFit(
                otherMethod, distribution, parameters, criteria, belowSupport, aboveSupport, rankSum, quantiles);
    }

    public SiteFit withRankSum(int sum) {
        return new SiteFit(method, distribution, parameters, criteria, belowSupport, aboveSupport, sum, quantiles);
    }
}
