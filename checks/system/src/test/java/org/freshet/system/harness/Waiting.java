package org.freshet.system.harness;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits are long, so that a busy machine fails no test: {@code freshet.patience} minutes. No test measures time. */
public final class Waiting {
    private Waiting() {}

    public static ConditionFactory patiently(String what) {
        return Awaitility.await(what)
                .atMost(Duration.ofMinutes(Long.getLong("freshet.patience", 2)))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .dontCatchUncaughtExceptions();
    }
}
