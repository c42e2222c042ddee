package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.work.Scheduler;
import org.freshet.statistics.simulation.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No test measures time: each endless task ends only once another has finished. */
@Timeout(120)
class SchedulerTest {
    private final Scheduler scheduler = new Scheduler();

    @Test
    void shortWorkEndsBesideEndlessWorkWhichStopsWhenUnwanted() throws Exception {
        AtomicBoolean wanted = new AtomicBoolean(true);
        CountDownLatch begun = new CountDownLatch(3);
        CountDownLatch stopped = new CountDownLatch(3);
        ExecutorService callers = Executors.newCachedThreadPool();
        List<Future<Optional<Object>>> endless = Stream.generate(() -> callers.submit(() -> scheduler.run(
                        false,
                        () -> {
                            begun.countDown();
                            try {
                                while (true) {
                                    Checkpoint.pass();
                                }
                            } finally {
                                stopped.countDown();
                            }
                        },
                        progress -> wanted.get())))
                .limit(3)
                .toList();
        begun.await();

        List<Series> series = Regions.synthetic();
        for (boolean small : List.of(true, false)) {
            assertThat(scheduler.run(small, () -> Regions.analyse(series, "{'repetitions': 600}"), progress -> true))
                    .hasValue(Regions.analyse(series, "{'repetitions': 600}"));
        }
        wanted.set(false);

        stopped.await();
        for (Future<Optional<Object>> one : endless) {
            assertThat(one.get()).isEmpty();
        }
        callers.shutdown();
    }

    @Test
    void aRealSimulationStopsInsideItsKernels() throws Exception {
        List<Series> series = Regions.synthetic();
        CompletableFuture<RuntimeException> end = new CompletableFuture<>();

        Optional<Result> result = scheduler.run(
                false,
                () -> {
                    try {
                        Scheduler.reportProgress(1, 4);
                        return Regions.analyse(series, "{'repetitions': 1000000}");
                    } catch (RuntimeException e) {
                        end.complete(e);
                        throw e;
                    }
                },
                progress -> progress != 0.25);

        assertThat(result).isEmpty();
        assertThat(end.get()).isInstanceOf(CancellationException.class);
    }

    @Test
    void theWorksExceptionReachesItsCaller() {
        assertThatThrownBy(() -> scheduler.run(true, () -> Regions.settings("{'seed': 'x'}"), progress -> true))
                .isInstanceOf(InvalidFieldException.class);
    }
}
