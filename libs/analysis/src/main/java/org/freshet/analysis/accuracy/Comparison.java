package org.freshet.analysis.accuracy;

import java.util.List;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.jspecify.annotations.Nullable;

/**
 * The robustness matrix: every estimator applied to regions drawn from every accepted fit.
 *
 * @param best for each return period, the estimator with the lowest worst RMSE over the truths
 */
public record Comparison(List<Cell> matrix, List<Best> best) {

    /** One estimator under one truth. */
    public record Cell(Estimator truth, Estimator estimator, int failedRepetitions, List<Measure> errors) {}

    /** The relative error of a growth factor; null where the true one is not positive, or no refit succeeded. */
    public record Measure(
            double returnPeriod,
            @Nullable Double bias,
            @Nullable Double rmse) {}

    /** The safest estimator for one return period, and the truth under which it does worst. */
    public record Best(
            double returnPeriod, Method method, Family distribution, double worstRmse, Estimator worstTruth) {}
}
