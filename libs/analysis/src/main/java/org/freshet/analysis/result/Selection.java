package org.freshet.analysis.result;

import java.util.List;

/** The growth curve to design with, and why it was chosen. */
public record Selection(String method, String distribution, String reason, List<GrowthFactor> growth) {

    public Selection withGrowth(List<GrowthFactor> assessed) {
        return new Selection(method, distribution, reason, assessed);
    }
}
