package org.freshet.analysis.questions;

import java.util.List;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.sites.AtSiteAnalysis;
import org.freshet.statistics.moments.Method;

/** One station on its own. */
public record AtSiteQuestion(Series series, List<Method> methods, Settings settings) implements Question {
    @Override
    public SiteResult answer() {
        return AtSiteAnalysis.of(series, methods, settings);
    }
}
