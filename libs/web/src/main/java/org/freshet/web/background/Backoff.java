package org.freshet.web.background;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.freshet.web.database.Database;
import org.jboss.logging.Logger;

/** The pauses between the attempts at one task. It logs the first failure, one a minute after that, and the recovery. */
public final class Backoff {
    private static final Logger LOG = Logger.getLogger(Backoff.class);
    private static final long FIRST_MILLIS = 100;
    private static final long LONGEST_MILLIS = 2000;
    private static final long LOG_EVERY_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final String task;
    private long millis;
    private long loggedAt;

    public Backoff(String task) {
        this.task = task;
    }

    /** How long to wait before the next attempt. */
    public Duration failed(Throwable failure) {
        if (millis == 0 || System.nanoTime() - loggedAt > LOG_EVERY_NANOS) {
            loggedAt = System.nanoTime();
            if (failure instanceof OutageException || Database.isOutage(failure)) {
                LOG.warnf("%s is waiting: %s", task, rootCause(failure));
            } else {
                LOG.errorf(failure, "%s failed, and will be tried again", task);
            }
        }
        millis = Math.min(LONGEST_MILLIS, Math.max(FIRST_MILLIS, 2 * millis));
        return Duration.ofMillis(millis);
    }

    public void succeeded() {
        if (millis > 0) {
            LOG.infof("%s goes on", task);
        }
        millis = 0;
    }

    /** The outer messages quote statements with their data. */
    public static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}
