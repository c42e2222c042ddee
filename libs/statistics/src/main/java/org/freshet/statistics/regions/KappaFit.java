package org.freshet.statistics.regions;

import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.freshet.statistics.moments.Ratios;

/**
 * Fits the kappa distribution (Hosking 1994; Hosking and Wallis 1997, appendix A.10) by two nested root searches: k
 * matches t3 at each h, and h, from -1 (GLO) upwards, matches t4.
 */
final class KappaFit {
    /** Beyond this h, location and scale grow so large that the quantiles are lost in their difference. */
    static final double LARGEST_H = 8;

    private static final double[] H_STEPS = {0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, LARGEST_H};

    private KappaFit() {}

    static Fit of(Pool pool, Ratios average) {
        Optional<Profile> logistic = atH(-1, pool, average);
        if (logistic.isEmpty()) {
            return Fit.failure("t3 = %.4f is beyond what KAP can reach with a finite mean", average.t3());
        }
        if (logistic.get().t4() < average.t4()) {
            return Fit.failure("t4 = %.4f lies above the GLO curve, where kappa is not fitted", average.t4());
        }
        double near = -1;
        for (double far : H_STEPS) {
            Optional<Profile> profile = atH(far, pool, average);
            if (profile.isEmpty()) {
                break;
            }
            if (profile.get().t4() <= average.t4()) {
                // A gap inside the bracket counts as too far, and the check of the root then refuses it.
                double h = new BrentSolver(1e-13, 1e-12, 1e-14)
                        .solve(
                                500,
                                x -> atH(x, pool, average)
                                        .map(p -> p.t4() - average.t4())
                                        .orElse(-1.),
                                near,
                                far);
                return atH(h, pool, average)
                        .filter(root -> Math.abs(root.t4() - average.t4()) < 1e-8)
                        .map(root -> root.growthCurve(average.t()))
                        .orElseGet(() -> runaway(average));
            }
            near = far;
        }
        return runaway(average);
    }

    private static Optional<Profile> atH(double h, Pool pool, Ratios average) {
        return ShapeRange.ofKappa(h).solve(pool, average.t3());
    }

    private static Fit runaway(Ratios average) {
        return Fit.failure(
                "t4 = %.4f is too low for t3 = %.4f: kappa's parameters run away", average.t4(), average.t3());
    }
}
