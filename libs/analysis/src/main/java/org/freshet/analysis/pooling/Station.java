package org.freshet.analysis.pooling;

import java.util.Optional;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.Wording;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.simulation.Gauge;

/** A station of a region, known by its values or only by its moments. */
public sealed interface Station permits MeasuredStation, SummarisedStation {
    /** The fewest values that must be left after censoring. */
    int FEWEST_UNCENSORED = 5;

    Gauge gauge();

    /** Its entry in the result, before there is a curve. */
    StationResult describe();

    /** How many of its smallest values the censoring rule sets aside. */
    int censored();

    /** Whether anything is known of it under this method. */
    boolean offers(Method method);

    /** Why it cannot take part under this method, if so. */
    Optional<String> obstacle(Method method);

    /** Its moments, where there is no obstacle. Discordancy is left open. */
    MethodResult.Site site(Method method);

    default String id() {
        return gauge().id();
    }

    default int recordLength() {
        return gauge().times().size();
    }

    /** The obstacles that follow from the counts alone. */
    default Optional<String> shortage(Method method, int minimumRecord) {
        int n = recordLength();
        if (n < minimumRecord) {
            return Optional.of("has " + Wording.count(n, "value") + "; at least " + minimumRecord + " are needed");
        }
        if (n - censored() < FEWEST_UNCENSORED) {
            return Optional.of("has " + Wording.count(n - censored(), "value") + " left after censoring " + censored()
                    + "; at least " + FEWEST_UNCENSORED + " are needed");
        }
        if (n < method.smallestSample()) {
            return Optional.of("has " + n + " values; " + method.name() + " needs at least " + method.smallestSample());
        }
        return Optional.empty();
    }
}
