package org.freshet.analysis.accuracy;

import java.util.Optional;
import org.freshet.statistics.simulation.RatioInterval;
import org.jspecify.annotations.Nullable;

/** A station's index times a growth factor, in the station's unit. The bounds include the error of the index. */
public record DesignValue(
        double returnPeriod,
        double probability,
        double value,
        @Nullable Double lower,
        @Nullable Double upper) {

    public static DesignValue of(
            double returnPeriod, double probability, double value, Optional<RatioInterval> interval) {
        return new DesignValue(
                returnPeriod,
                probability,
                value,
                interval.map(ratios -> ratios.lowerBound(value)).orElse(null),
                interval.map(ratios -> ratios.upperBound(value)).orElse(null));
    }
}
