package org.freshet.analysis;

import java.util.List;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;

/** The four stages in a row. The services call the same functions, so the two cannot disagree. */
public final class Analysis {
    private Analysis() {}

    /** Series that are not the region's are ignored. */
    public static Result run(Region region, List<Series> series) {
        List<SeriesMoments> moments = series.parallelStream()
                .map(ScreeningStage::screen)
                .map(MomentsStage::summarise)
                .toList();
        return AccuracyStage.assess(RegionalStage.fit(region, moments));
    }

    /** The summaries are read as moments of the region's first method. */
    public static Result runSummaries(Region region, List<StationSummary> summaries) {
        return AccuracyStage.assess(RegionalStage.fitSummaries(region, summaries));
    }
}
