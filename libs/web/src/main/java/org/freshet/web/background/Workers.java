package org.freshet.web.background;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Repeats and retries work for as long as the service runs. */
@Singleton
public final class Workers {
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final List<Thread> threads = new CopyOnWriteArrayList<>();

    /** A thread that repeats a step. */
    public interface Worker {
        /** Has the step run once more, without the rest of its pause. */
        void wake();
    }

    /** The step answers how long to pause before it runs again. One that throws is tried again. */
    public Worker start(String task, Supplier<Duration> step) {
        Semaphore wakeUps = new Semaphore(0);
        Thread thread = new Thread(() -> repeat(task, step, wakeUps), task);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
        return wakeUps::release;
    }

    /** Returns only when the work has succeeded. Throws only when the service stops. */
    public void untilDone(String task, Runnable work) {
        Backoff backoff = new Backoff(task);
        try {
            while (!isStopping()) {
                try {
                    work.run();
                    backoff.succeeded();
                    return;
                } catch (RuntimeException e) {
                    pause(backoff, e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new IllegalStateException(task + " was stopped, and goes on at the next start");
    }

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        stopping.countDown();
        threads.forEach(Thread::interrupt);
    }

    private void repeat(String task, Supplier<Duration> step, Semaphore wakeUps) {
        Backoff backoff = new Backoff(task);
        try {
            while (!isStopping()) {
                try {
                    Duration pause = step.get();
                    backoff.succeeded();
                    if (wakeUps.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                        wakeUps.drainPermits();
                    }
                } catch (RuntimeException | Error e) {
                    // Even out of memory, a thread that ended would leave a healthy-looking service that does nothing.
                    pause(backoff, e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void pause(Backoff backoff, Throwable failure) throws InterruptedException {
        if (!isStopping() && stopping.await(backoff.failed(failure).toMillis(), TimeUnit.MILLISECONDS)) {
            throw new InterruptedException();
        }
    }

    private boolean isStopping() {
        return stopping.getCount() == 0;
    }
}
