package org.freshet.report.operations;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.freshet.messaging.Broker;
import org.freshet.messaging.Subscription;
import org.freshet.web.background.Workers;

/** Asks the broker every two seconds how the services are doing. */
@Startup
@Singleton
public final class Pipeline {
    static final List<String> SERVICES = Stream.of(Subscription.values())
            .map(Subscription::service)
            .distinct()
            .toList();

    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    /** The services are empty while the broker does not answer. */
    record View(List<ServiceState> services, long rejected) {
        boolean brokerAnswers() {
            return !services.isEmpty();
        }

        Optional<ServiceState> of(String service) {
            return services.stream()
                    .filter(state -> state.service().equals(service))
                    .findFirst();
        }
    }

    private final Admin admin;
    private final Deque<Positions> recent = new ArrayDeque<>();
    private volatile View view = new View(List.of(), 0);

    Pipeline(Broker broker, Workers workers) {
        admin = broker.admin(PATIENCE);
        workers.start("Watching the pipeline", this::look);
    }

    /** Then any region may be behind, and nobody can tell which. */
    public boolean leavesInputUnread() {
        return view.of("ingest")
                .map(ingest -> !ingest.state().equals("up") && ingest.lag() > 0)
                .orElse(true);
    }

    View view() {
        return view;
    }

    private Duration look() {
        try {
            Positions now = Positions.read(admin);
            recent.addLast(now);
            while (recent.stream()
                    .skip(1)
                    .anyMatch(old -> now.nanos() - old.nanos() >= ServiceState.WINDOW.toNanos())) {
                recent.removeFirst();
            }
            view = new View(
                    SERVICES.stream()
                            .map(service -> ServiceState.of(service, recent.getFirst(), now))
                            .toList(),
                    now.rejected());
        } catch (ExecutionException e) {
            recent.clear();
            view = new View(List.of(), view.rejected());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return PAUSE;
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
