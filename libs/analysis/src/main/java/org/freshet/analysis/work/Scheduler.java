package org.freshet.analysis.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.freshet.statistics.simulation.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Shares a process's cores among analyses. Small ones run at once. The others take turns, the one that has had least
 * time first, so a short one never waits for a long one to end. While a small one runs they pause, except for a fifth
 * of each second, which keeps a stream of small ones from holding them up for ever.
 */
public final class Scheduler {
    private static final long TURN_MILLIS = 100;
    private static final long SHARED_MILLIS_OF_A_SECOND = 200;
    private static final long LOOK_MILLIS = 250;

    private final List<Run> large = new ArrayList<>();
    private int small;
    private long smallSince;
    private @Nullable Run turn;
    private long turnSince;

    /** One analysis. */
    private static final class Run {
        final boolean small;
        volatile boolean stopped;
        volatile double progress;
        long millis;

        Run(boolean small) {
            this.small = small;
        }
    }

    private final class Worker extends ForkJoinWorkerThread implements Checkpoint {
        private final Run run;

        Worker(ForkJoinPool pool, Run run) {
            super(pool);
            this.run = run;
        }

        @Override
        public void reached() {
            if (!run.small) {
                awaitTurn(run);
            }
            if (run.stopped) {
                throw new CancellationException();
            }
        }
    }

    /** Tells whoever waits for the current analysis how far it is. Outside a scheduler it does nothing. */
    public static void reportProgress(int done, int steps) {
        if (Thread.currentThread() instanceof Worker worker) {
            worker.run.progress = (double) done / steps;
        }
    }

    /**
     * Returns the work's result or throws its exception. Four times a second, the calling thread gives {@code wanted}
     * the progress from 0 to 1. If that answers false, or the thread is interrupted, the work is stopped and the result is empty.
     */
    public <T> Optional<T> run(boolean isSmall, Supplier<T> work, DoublePredicate wanted) {
        Run run = enter(new Run(isSmall));
        ForkJoinPool pool =
                new ForkJoinPool(Runtime.getRuntime().availableProcessors(), own -> new Worker(own, run), null, false);
        try {
            Future<T> result = CompletableFuture.supplyAsync(
                    () -> {
                        Checkpoint.pass();
                        return work.get();
                    },
                    pool);
            do {
                try {
                    return Optional.of(result.get(LOOK_MILLIS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException stillAtWork) {
                    // Time to ask whether it is still wanted.
                }
            } while (wanted.test(run.progress));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException own
                    ? own
                    : new IllegalStateException(String.valueOf(e.getCause()), e.getCause());
        } finally {
            leave(run);
            pool.shutdownNow();
        }
        return Optional.empty();
    }

    private synchronized Run enter(Run run) {
        if (!run.small) {
            large.add(run);
        } else if (small++ == 0) {
            smallSince = now();
        }
        return run;
    }

    private synchronized void leave(Run run) {
        run.stopped = true;
        small -= run.small ? 1 : 0;
        large.remove(run);
        notifyAll();
    }

    private synchronized void awaitTurn(Run run) {
        try {
            while (!run.stopped
                    && !(hasTurn(run)
                            && (small == 0 || (now() - smallSince) % 1000 >= 1000 - SHARED_MILLIS_OF_A_SECOND))) {
                wait(TURN_MILLIS);
            }
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    private boolean hasTurn(Run run) {
        if (turn == null || turn.stopped || now() - turnSince >= TURN_MILLIS) {
            if (turn != null) {
                turn.millis += now() - turnSince;
            }
            turn = Collections.min(large, Comparator.comparingLong(each -> each.millis));
            turnSince = now();
            notifyAll();
        }
        return run.equals(turn);
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
