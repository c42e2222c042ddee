package org.freshet.analysis.pooling;

import java.util.List;
import java.util.Map;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.regions.RatioDiagram;
import org.jspecify.annotations.Nullable;

/**
 * One distribution fitted to the region, with a mean of 1.
 *
 * @param z null, like the AWD, for a distribution that matches t4 by construction
 * @param index of each station that has a mean
 */
public record CandidateFit(
        Family family,
        List<Double> parameters,
        @Nullable Double z,
        @Nullable Double awd,
        boolean accepted,
        List<RatioDiagram.Point> ratioCurve,
        Map<String, Double> index) {
    public Distribution curve() {
        return family.of(parameters);
    }
}
