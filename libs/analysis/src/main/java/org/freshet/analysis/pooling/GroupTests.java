package org.freshet.analysis.pooling;

import java.util.List;
import java.util.Optional;
import org.freshet.analysis.region.Settings;
import org.freshet.statistics.moments.Method;

/** The tests of any group of stations, with the numbers that it would get as a region. */
public final class GroupTests {
    private GroupTests() {}

    /** Every station must be able to take part under the method, and they must be in the order of their ids. */
    public static MethodFit all(List<RegionStation> stations, Method method, Settings settings) {
        return MethodFitter.of(PooledSites.of(method, stations), settings).fit(method);
    }

    /** The highest H1 under these methods. Empty where it is undefined under any. */
    public static Optional<Double> highestH1(List<RegionStation> stations, List<Method> methods, Settings settings) {
        List<Optional<Double>> each = methods.stream()
                .map(method -> PooledSites.of(method, stations))
                .distinct()
                .map(pooled -> Optional.ofNullable(
                        MethodFitter.of(pooled, settings).heterogeneity().h1()))
                .toList();
        return each.contains(Optional.<Double>empty())
                ? Optional.empty()
                : each.stream().flatMap(Optional::stream).max(Double::compare);
    }
}
