package org.freshet.ingest.history;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The order that senders give to the reports of one value with {@code issuedAt}. */
public final class IssueTimes {
    /** Room for a clock that is wrong, or local time that is called UTC. */
    public static final Duration LEEWAY = Duration.ofDays(1);

    private IssueTimes() {}

    /** A time yet to come would make every true correction outdated, so it is refused. */
    public static boolean isFuture(Instant issuedAt) {
        return issuedAt.isAfter(Instant.now().plus(LEEWAY));
    }

    /** Release 0.1 stored times yet to come, and they count for nothing. */
    public static boolean isOutdated(@Nullable Instant report, @Nullable Instant held) {
        return report != null && held != null && report.isBefore(held) && !isFuture(held);
    }
}
