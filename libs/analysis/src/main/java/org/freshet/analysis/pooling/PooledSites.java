package org.freshet.analysis.pooling;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.analysis.result.MethodResult;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.moments.Weights;
import org.freshet.statistics.simulation.Gauge;

/** The stations that take part under one method, with their weights. Two methods with equal ones give equal results. */
public record PooledSites(List<MethodResult.Site> sites, List<Weights> weights, List<Gauge> gauges) {

    public static PooledSites of(Method method, List<MethodResult.Site> sites, Collection<Gauge> gauges) {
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
        return sites.stream().map(MethodResult.Site::ratios).toList();
    }
}
