package org.freshet.analysis.pooling;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.simulation.Gauge;

/** The stations that take part under one method, with their weights. Two methods with equal ones give equal results. */
public record PooledSites(List<SiteMoments> sites, List<Weights> weights, List<Gauge> gauges) {

    /** Every station must be able to take part under the method. */
    static PooledSites of(Method method, List<RegionStation> stations) {
        return of(
                method,
                stations.stream().map(station -> station.site(method)).toList(),
                stations.stream().map(RegionStation::gauge).toList());
    }

    public static PooledSites of(Method method, List<SiteMoments> sites, Collection<Gauge> gauges) {
        Map<String, Gauge> byId = gauges.stream().collect(Collectors.toMap(Gauge::id, gauge -> gauge));
        return new PooledSites(
                sites,
                sites.stream()
                        .map(site -> method.weights(site.n(), site.censored()))
                        .toList(),
                sites.stream()
                        .map(site -> Objects.requireNonNull(byId.get(site.station())))
                        .toList());
    }

    public List<Ratios> ratios() {
        return sites.stream().map(SiteMoments::ratios).toList();
    }
}
