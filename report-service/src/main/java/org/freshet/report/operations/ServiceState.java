package org.freshet.report.operations;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.messaging.Subscription;

/**
 * One service over all its instances.
 *
 * @param state {@code up}; {@code behind} while it has records to read and has finished none for 30 s; or {@code stopped}
 * @param lag records that it has not finished
 * @param throughput records a second, over the last 30 s
 */
public record ServiceState(String service, String state, int instances, long lag, double throughput) {
    static final Duration WINDOW = Duration.ofSeconds(30);

    static ServiceState of(String service, Positions earlier, Positions now) {
        List<Subscription> own = Stream.of(Subscription.values())
                .filter(each -> each.service().equals(service))
                .toList();
        int instances =
                own.stream().mapToInt(each -> now.of(each).members()).min().orElseThrow();
        long finished = own.stream()
                .mapToLong(each -> now.of(each).consumed() - earlier.of(each).consumed())
                .sum();
        long nanos = now.nanos() - earlier.nanos();
        boolean stuck = nanos >= WINDOW.toNanos()
                && own.stream()
                        .anyMatch(each -> earlier.of(each).lag() > 0
                                && earlier.of(each).consumed() == now.of(each).consumed());
        String running = stuck ? "behind" : "up";
        return new ServiceState(
                service,
                instances == 0 ? "stopped" : running,
                instances,
                own.stream().mapToLong(each -> now.of(each).lag()).sum(),
                nanos == 0 ? 0 : Math.max(0, finished) * 1e9 / nanos);
    }
}
