package org.freshet.statistics.regions;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;

/**
 * A line of distributions along one shape parameter, on which τ3 is monotonic.
 *
 * @param member the distribution with location 0 and scale 1
 * @param skewSign +1 where τ3 rises with the shape, -1 where it falls
 * @param step the spacing near zero at which cubic interpolation in the shape is good to about 1e-6
 */
record ShapeRange(DoubleFunction<Distribution> member, double least, double most, int skewSign, double step) {
    /** The mean exists for k above -1; the last 0.03 is beyond the reach of double precision. */
    static final double HEAVIEST = 0.97;

    static ShapeRange of(Family family) {
        DoubleFunction<Distribution> member = shape -> family.of(0, 1, shape);
        return switch (family) {
            case GEV -> new ShapeRange(member, -HEAVIEST, 10, -1, 1. / 64);
            case GLO -> new ShapeRange(member, -HEAVIEST, HEAVIEST, -1, 1. / 64);
            case GNO -> new ShapeRange(member, -4, 4, -1, 1. / 32);
            case GPA -> new ShapeRange(member, -HEAVIEST, 100, -1, 1. / 64);
            case PE3 -> new ShapeRange(member, -20, 20, 1, 1. / 24);
            default -> throw new IllegalArgumentException(family + " does not have one shape parameter");
        };
    }

    /** Kappa at a fixed h. For h below zero the lower tail has a mean only while hk is above -1. */
    static ShapeRange ofKappa(double h) {
        double most = h < 0 ? Math.min(20, HEAVIEST / -h) : 20;
        return new ShapeRange(k -> Family.KAP.of(0, 1, k, h), -HEAVIEST, most, -1, 1. / 64);
    }

    double clamp(double shape) {
        return Math.max(least, Math.min(most, shape));
    }

    /** The member whose τ3, averaged over the pool, is the target. */
    Optional<Profile> solve(Pool pool, double t3) {
        Map<Double, Profile> seen = new HashMap<>();
        DoubleFunction<Profile> profile = shape -> seen.computeIfAbsent(shape, s -> pool.profile(member.apply(s)));
        double miss = profile.apply(0).t3() - t3;
        if (Math.abs(miss) < 1e-14) {
            return Optional.of(profile.apply(0));
        }
        double near = 0;
        for (double far = clamp(-16 * step * skewSign * Math.signum(miss)); far != near; far = clamp(1.5 * far)) {
            if (!profile.apply(far).isResolved()) {
                break;
            }
            if ((profile.apply(far).t3() - t3) * miss <= 0) {
                double shape = new BrentSolver(1e-14, 1e-13, 1e-15)
                        .solve(500, s -> profile.apply(s).t3() - t3, Math.min(near, far), Math.max(near, far));
                return Optional.of(profile.apply(shape));
            }
            near = far;
        }
        return Optional.empty();
    }
}
