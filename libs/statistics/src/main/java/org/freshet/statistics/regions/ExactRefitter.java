package org.freshet.statistics.regions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * Refits the families that have no table. Where a kappa or a Wakeby does not exist, the edge of the family stands in:
 * to drop those regions would drop the ones with the heaviest or lightest tails.
 */
final class ExactRefitter implements Refitter {
    private final Function<Ratios, Fit> fitter;
    private final Pool pool;
    private final List<Probability> probabilities;
    private Distribution curve;
    private @Nullable Profile profile;

    private ExactRefitter(Function<Ratios, Fit> fitter, Distribution near, Pool pool, List<Probability> probabilities) {
        this.fitter = fitter;
        this.curve = near;
        this.pool = pool;
        this.probabilities = probabilities;
    }

    static Supplier<Refitter> of(Distribution near, Pool pool, List<Probability> probabilities) {
        Function<Ratios, Fit> fitter = fitter(near, pool);
        return () -> new ExactRefitter(fitter, near, pool, probabilities);
    }

    private static Function<Ratios, Fit> fitter(Distribution near, Pool pool) {
        if (near.family() == Family.KAP) {
            return new KappaRefit(near, pool)::of;
        }
        if (near.family() == Family.WAK) {
            return ratios -> WakebyFit.of(pool, ratios) instanceof Fit.Found found
                    ? found
                    : RegionalFit.of(Family.GPA, pool, ratios);
        }
        Profile only = pool.profile(near);
        return ratios -> only.growthCurve(ratios.t());
    }

    @Override
    public boolean fit(double[] r) {
        if (Arrays.stream(r).allMatch(Double::isFinite)
                && fitter.apply(new Ratios(r[0], r[1], r.length > 2 ? r[2] : Double.NaN, r.length > 3 ? r[3] : null))
                        instanceof Fit.Found found) {
            curve = found.distribution();
            profile = null;
            return true;
        }
        return false;
    }

    @Override
    public Distribution curve() {
        return curve;
    }

    @Override
    public double growth(int probability) {
        return curve.quantile(probabilities.get(probability));
    }

    @Override
    public double firstMoment(int station) {
        if (pool.weights().get(station).isOrdinary()) {
            return 1;
        }
        if (profile == null) {
            profile = pool.profile(curve);
        }
        return profile.ofStation(station).l1();
    }
}
