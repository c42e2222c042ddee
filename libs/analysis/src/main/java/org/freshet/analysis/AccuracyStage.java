package org.freshet.analysis;

import org.freshet.analysis.accuracy.RegionAssessor;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.Warning;

/** Stage four: simulates the accuracy of the selected fit and of every accepted one. */
public final class AccuracyStage {
    private AccuracyStage() {}

    public static Result assess(FittedRegion region) {
        Selection selected = region.result().selected();
        return selected == null
                ? region.result()
                : new RegionAssessor(region.result(), selected, region.gauges()).assess();
    }

    /** The result to publish when the simulation ended in an unexpected error: no curve goes out without its bounds. */
    public static Result failed(FittedRegion region, String reason) {
        return region.result().failed(Warning.critical("failed", reason));
    }
}
