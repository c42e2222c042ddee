package org.freshet.analysis.result;

import java.util.List;
import java.util.Map;
import org.freshet.analysis.accuracy.Assessment;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.pooling.CandidateFit;
import org.freshet.analysis.region.Settings;
import org.freshet.statistics.regions.RatioDiagram;
import org.jspecify.annotations.Nullable;

/**
 * One distribution fitted to the region, with a mean of 1. Parameters and signs are Hosking's.
 *
 * @param parameters all of them in Hosking's order, since kappa and Wakeby have more than three
 * @param z null, like the AWD, for kappa and Wakeby: they match t4 by construction, and count as accepted
 * @param ratioCurve the family's curve in the ratio diagram; empty for kappa and Wakeby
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
        List<RatioDiagram.Point> ratioCurve,
        Map<String, Double> index,
        List<GrowthFactor> growth,
        @Nullable Integer failedRepetitions) {

    static FitResult of(CandidateFit fit, Assessment.@Nullable OfFit simulated, Settings settings) {
        List<Double> parameters = fit.parameters();
        return new FitResult(
                parameters.get(0),
                parameters.get(1),
                parameters.get(2),
                parameters,
                fit.z(),
                fit.awd(),
                fit.accepted(),
                fit.ratioCurve(),
                fit.index(),
                simulated == null ? GrowthFactor.of(fit.curve(), settings) : simulated.growth(),
                simulated == null ? null : simulated.failedRepetitions());
    }
}
