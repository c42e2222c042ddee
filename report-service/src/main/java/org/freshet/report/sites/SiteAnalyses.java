package org.freshet.report.sites;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.freshet.analysis.AtSiteAnalysis;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.moments.Method;
import org.freshet.web.http.Problem;

/** Runs at-site analyses one at a time, outside the common pool that the regional simulations use. */
@Singleton
final class SiteAnalyses {
    /** Each holds a request's thread, and waits for those before it. */
    private static final int MAX_WAITING = 16;

    private final ForkJoinPool pool = new ForkJoinPool(1);
    private final Semaphore places = new Semaphore(MAX_WAITING);
    private final SiteTables tables;

    SiteAnalyses(SiteTables tables) {
        this.tables = tables;
    }

    /** Computed once for a revision and a release. The settings must be the defaults for the series. */
    SiteResult usual(Series series, long revision, Settings defaults) {
        // The second look finds what a request further up the queue has computed.
        return tables.kept(series.id(), revision)
                .orElseGet(() -> inTurn(() -> tables.kept(series.id(), revision).orElseGet(() -> {
                    SiteResult result = AtSiteAnalysis.of(series, AtSiteAnalysis.METHODS, defaults);
                    tables.keep(series.id(), revision, result);
                    return result;
                })));
    }

    SiteResult custom(Series series, List<Method> methods, Settings settings) {
        return inTurn(() -> AtSiteAnalysis.of(series, methods, settings));
    }

    private SiteResult inTurn(Supplier<SiteResult> analysis) {
        if (!places.tryAcquire()) {
            throw Problem.of(503, MAX_WAITING + " at-site analyses are waiting already; send the request again later")
                    .exception();
        }
        try {
            return CompletableFuture.supplyAsync(analysis, pool).join();
        } finally {
            places.release();
        }
    }

    @PreDestroy
    void close() {
        pool.shutdown();
    }
}
