package org.freshet.report.sites;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.freshet.web.http.Problem;

/** Runs analyses that a request asks for one at a time, outside the common pool that the regional simulations use. */
final class Turns {
    /** Each holds a request's thread, and waits for those before it. */
    private static final int MAX_WAITING = 16;

    private final ForkJoinPool pool = new ForkJoinPool(1);
    private final Semaphore places = new Semaphore(MAX_WAITING);

    <T> T take(Supplier<T> analysis) {
        if (!places.tryAcquire()) {
            throw Problem.of(503, MAX_WAITING + " such analyses are waiting already; send the request again later")
                    .exception();
        }
        try {
            return CompletableFuture.supplyAsync(analysis, pool).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException own ? own : e;
        } finally {
            places.release();
        }
    }
}
