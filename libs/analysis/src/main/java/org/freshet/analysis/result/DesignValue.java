package org.freshet.analysis.result;

import org.freshet.statistics.simulation.RatioInterval;
import org.jspecify.annotations.Nullable;

/** A station's index times a growth factor, in the station's unit. The bounds include the error of the index. */
public record DesignValue(
        double returnPeriod,
        double probability,
        double value,
        @Nullable Double lower,
        @Nullable Double upper) {

    public DesignValue with(RatioInterval interval) {
        return new DesignValue(
                returnPeriod, probability, value, interval.lowerBound(value), interval.upperBound(value));
    }
}
