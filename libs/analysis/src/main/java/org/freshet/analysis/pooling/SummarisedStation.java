package org.freshet.analysis.pooling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.series.StationSummary;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.simulation.Gauge;

/** A station known only by its moments under the region's first method. */
public record SummarisedStation(StationSummary summary, Settings settings) implements RegionStation {

    @Override
    public Gauge gauge() {
        return Gauge.ofLength(summary.station(), summary.n());
    }

    @Override
    public StationFacts describe() {
        return new StationFacts(summary.station(), summary.n(), null, null, null, List.of(), Map.of());
    }

    @Override
    public int censored() {
        return given().censors() ? summary.censored() : 0;
    }

    /** Another method has the same moments where it has the same weights: PL with nothing censored is L. */
    @Override
    public boolean offers(Method method) {
        return obstacle(given()).isPresent()
                || (obstacle(method).isEmpty()
                        && method.weights(summary.n(), censored()).equals(given().weights(summary.n(), censored())));
    }

    @Override
    public Optional<String> obstacle(Method method) {
        return shortage(given(), settings.minimumRecord()).or(() -> shortage(method, settings.minimumRecord()));
    }

    @Override
    public SiteMoments site(Method method) {
        Ratios ratios = new Ratios(summary.t(), summary.t3(), summary.t4(), summary.t5());
        return SiteMoments.of(summary.station(), summary.n(), censored(), summary.mean(), ratios);
    }

    private Method given() {
        return settings.methods().get(0);
    }
}
