package org.freshet.statistics.regions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Ratios;

/**
 * Refits the families that have no table. Where a kappa or a Wakeby does not exist, the edge of the family stands in:
 * to drop those regions would drop the ones with the heaviest or lightest tails.
 */
final class ExactRefitter implements Refitter {
    private final Function<Ratios, Optional<Refit>> fitter;
    private final Pool pool;
    private final List<Probability> probabilities;
    private Optional<Refit> last = Optional.empty();

    private ExactRefitter(Function<Ratios, Optional<Refit>> fitter, Pool pool, List<Probability> probabilities) {
        this.fitter = fitter;
        this.pool = pool;
        this.probabilities = probabilities;
    }

    static Supplier<Refitter> of(Distribution near, Pool pool, List<Probability> probabilities) {
        Function<Ratios, Optional<Refit>> fitter = fitter(near, pool);
        return () -> new ExactRefitter(fitter, pool, probabilities);
    }

    private static Function<Ratios, Optional<Refit>> fitter(Distribution near, Pool pool) {
        if (near.family() == Family.KAP) {
            return new KappaRefit(near, pool)::of;
        }
        if (near.family() == Family.WAK) {
            Function<Ratios, Optional<Refit>> edge = Refit.from(new ShapeTable(Family.GPA, pool, -0.2, 0.8), pool);
            return ratios -> Refit.of(pool, WakebyFit.of(pool, ratios)).or(() -> edge.apply(ratios));
        }
        Profile only = pool.profile(near);
        return ratios -> Refit.ofShape(only, ratios.t());
    }

    @Override
    public boolean fit(double[] r) {
        last = Arrays.stream(r).allMatch(Double::isFinite)
                ? fitter.apply(new Ratios(r[0], r[1], r.length > 2 ? r[2] : Double.NaN, r.length > 3 ? r[3] : null))
                : Optional.empty();
        return last.isPresent();
    }

    @Override
    public Distribution curve() {
        return last.orElseThrow().curve();
    }

    @Override
    public double growth(int probability) {
        return curve().quantile(probabilities.get(probability));
    }

    @Override
    public double firstMoment(int station) {
        return pool.weights().get(station).isOrdinary()
                ? 1
                : last.orElseThrow().firstMoment().applyAsDouble(station);
    }
}
