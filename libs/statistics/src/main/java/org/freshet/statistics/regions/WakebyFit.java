package org.freshet.statistics.regions;

import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.moments.Weights;

/** Fits Wakeby to five L-moments in closed form (Hosking and Wallis 1997, appendix A.11). */
final class WakebyFit {
    private WakebyFit() {}

    static Fit of(Pool pool, Ratios average) {
        if (!pool.weights().stream().allMatch(Weights::isOrdinary)) {
            return Fit.failure("Wakeby is fitted by L-moments only");
        }
        if (average.t5() == null) {
            return Fit.failure("Wakeby needs t5, which the table of summaries does not give");
        }
        double t3 = average.t3();
        double t4 = average.t4();
        double t5 = average.t5();
        double n1 = 3 - 25 * t3 + 32 * t4;
        double n2 = -3 + 5 * t3 + 8 * t4;
        double n3 = 3 + 5 * t3 + 2 * t4;
        double c1 = 7 - 85 * t3 + 203 * t4 - 125 * t5;
        double c2 = -7 + 25 * t3 + 7 * t4 - 25 * t5;
        double c3 = 7 + 5 * t3 - 7 * t4 - 5 * t5;
        // β and -δ are the larger and the smaller root of a·z² + b·z + c.
        double a = n2 * c3 - n3 * c2;
        double b = n1 * c3 - n3 * c1;
        double c = n1 * c2 - n2 * c1;
        double halfGap = Math.sqrt(b * b - 4 * a * c) / Math.abs(2 * a);
        double beta = halfGap - b / (2 * a);
        double delta = halfGap + b / (2 * a);
        double factor = average.t() / (4 * (beta + delta));
        double alpha = factor * (1 + beta) * (2 + beta) * (3 + beta) * (1 + delta - (3 - delta) * t3);
        double gamma = -factor * (1 - delta) * (2 - delta) * (3 - delta) * (1 - beta - (3 + beta) * t3);
        double[] parameters = {1 - alpha / (1 + beta) - gamma / (1 - delta), alpha, beta, gamma, delta};
        return delta < ShapeRange.HEAVIEST && average.t() > 0 && Family.WAK.admits(parameters)
                ? new Fit.Found(Family.WAK.of(parameters))
                : Fit.failure("no Wakeby with a finite mean has t3 = %.4f, t4 = %.4f and t5 = %.4f", t3, t4, t5);
    }
}
