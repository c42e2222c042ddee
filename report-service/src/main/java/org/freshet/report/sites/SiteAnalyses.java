package org.freshet.report.sites;

import jakarta.inject.Singleton;
import java.util.List;
import org.freshet.analysis.AtSiteAnalysis;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.moments.Method;

/** At-site analyses, each in its turn. */
@Singleton
final class SiteAnalyses {
    private final Turns turns = new Turns();
    private final SiteTables tables;

    SiteAnalyses(SiteTables tables) {
        this.tables = tables;
    }

    /** Computed once for a revision and a release. The settings must be the defaults for the series. */
    SiteResult usual(Series series, long revision, Settings defaults) {
        // The second look finds what a request further up the queue has computed.
        return tables.kept(series.id(), revision)
                .orElseGet(() ->
                        turns.take(() -> tables.kept(series.id(), revision).orElseGet(() -> {
                            SiteResult result = AtSiteAnalysis.of(series, AtSiteAnalysis.METHODS, defaults);
                            tables.keep(series.id(), revision, result);
                            return result;
                        })));
    }

    SiteResult custom(Series series, List<Method> methods, Settings settings) {
        return turns.take(() -> AtSiteAnalysis.of(series, methods, settings));
    }
}
