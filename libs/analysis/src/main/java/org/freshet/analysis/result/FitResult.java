package org.freshet.analysis.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One distribution fitted to the region, with a mean of 1. Parameters and signs are Hosking's.
 *
 * @param parameters all of them in Hosking's order, since kappa has a fourth
 * @param index each station's index value under this fit
 * @param failedRepetitions how many simulated regions could not be refitted; null if not simulated
 */
public record FitResult(
        double location,
        double scale,
        double shape,
        List<Double> parameters,
        @Nullable Double z,
        @Nullable Double awd,
        boolean accepted,
        Map<String, Double> index,
        List<GrowthFactor> growth,
        @Nullable Integer failedRepetitions) {

    public FitResult withAccuracy(List<GrowthFactor> assessed, int failed) {
        return new FitResult(location, scale, shape, parameters, z, awd, accepted, index, assessed, failed);
    }
}
