package org.freshet.statistics.regions;

import java.util.Optional;
import java.util.function.Function;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Ratios;

/**
 * Fits kappa to a simulated region by the secant method of Broyden (1965) from the real region's k and h, in a tenth of
 * the time of the nested search, which remains for the cases where it strays.
 */
final class KappaRefit {
    private static final int MAX_STEPS = 25;
    private static final double STEP = 1e-5;

    private final Pool pool;
    private final double k0;
    private final double h0;
    private final Profile start;
    private final Profile alongK;
    private final Profile alongH;
    private final ShapeTable.Curve logistic;
    private final Function<Ratios, Optional<Refit>> logisticFits;

    KappaRefit(Distribution near, Pool pool) {
        this.pool = pool;
        k0 = near.parameters().get(2);
        h0 = near.parameters().get(3);
        start = at(k0, h0);
        alongK = at(k0 + STEP, h0);
        alongH = at(k0, h0 + STEP);
        ShapeTable table = new ShapeTable(Family.GLO, pool, -1, 1);
        logistic = table.curve(Profile::t3, Profile::t4);
        logisticFits = Refit.from(table, pool);
    }

    Optional<Refit> of(Ratios target) {
        if (target.t4() >= logistic.at(target.t3())) {
            return logisticFits.apply(target);
        }
        return search(target)
                .map(shape -> Refit.ofShape(shape, target.t()))
                .orElseGet(
                        () -> ParentDistribution.of(pool, target).map(parent -> Refit.of(pool, parent.distribution())));
    }

    private Optional<Profile> search(Ratios target) {
        double t3ByK = (alongK.t3() - start.t3()) / STEP;
        double t3ByH = (alongH.t3() - start.t3()) / STEP;
        double t4ByK = (alongK.t4() - start.t4()) / STEP;
        double t4ByH = (alongH.t4() - start.t4()) / STEP;
        double k = k0;
        double h = h0;
        Profile here = start;
        for (int i = 0; i < MAX_STEPS && here.isResolved(); i++) {
            double miss3 = target.t3() - here.t3();
            double miss4 = target.t4() - here.t4();
            if (Math.hypot(miss3, miss4) < 1e-8) {
                return Optional.of(here);
            }
            double determinant = t3ByK * t4ByH - t3ByH * t4ByK;
            double dk = (miss3 * t4ByH - miss4 * t3ByH) / determinant;
            double dh = (miss4 * t3ByK - miss3 * t4ByK) / determinant;
            double damping = Math.min(1, 0.5 / Math.hypot(dk, dh));
            double nextH = Math.max(-1, Math.min(KappaFit.LARGEST_H, h + damping * dh));
            dh = nextH - h;
            dk = ShapeRange.ofKappa(nextH).clamp(k + damping * dk) - k;
            double length = dk * dk + dh * dh;
            if (!(length > 0)) {
                break;
            }
            k += dk;
            h = nextH;
            Profile next = at(k, h);
            double surprise3 = (next.t3() - here.t3() - t3ByK * dk - t3ByH * dh) / length;
            double surprise4 = (next.t4() - here.t4() - t4ByK * dk - t4ByH * dh) / length;
            t3ByK += surprise3 * dk;
            t3ByH += surprise3 * dh;
            t4ByK += surprise4 * dk;
            t4ByH += surprise4 * dh;
            here = next;
        }
        return Optional.empty();
    }

    private Profile at(double k, double h) {
        return pool.profile(Family.KAP.of(0, 1, k, h), p -> quantile(p, k, h));
    }

    /** Good to 1e-11, and quicker than with expm1 and log1p, which JDK 17 calls as native code. */
    static double quantile(Probability p, double k, double h) {
        double above = p.above();
        double minusLog = above < 1e-4 ? above * (1 + above * (0.5 + above / 3)) : -Math.log(p.below());
        return bend(-Math.log(bend(minusLog, h)), k);
    }

    private static double bend(double y, double shape) {
        double x = -shape * y;
        return Math.abs(x) < 1e-3 ? y * (1 + x * (0.5 + x * (1. / 6 + x / 24))) : (1 - Math.exp(x)) / shape;
    }
}
