package org.freshet.analysis.result;

import java.util.List;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.pooling.FittedRegion;

/** The growth curve to design with, and why it was chosen. */
public record Selection(String method, String distribution, String reason, List<GrowthFactor> growth) {

    static Selection of(String method, MethodResult result, FittedRegion.Choice choice) {
        String family = choice.fit().family().name();
        return new Selection(method, family, choice.reason(), result.fit(family).growth());
    }
}
