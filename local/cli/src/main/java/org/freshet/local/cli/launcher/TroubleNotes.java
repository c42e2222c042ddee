package org.freshet.local.cli.launcher;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.freshet.local.cli.client.Api;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;

/** Prints each trouble of the Operations page once, when it appears. */
final class TroubleNotes implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private Set<String> shown = Set.of();

    @SuppressWarnings("FutureReturnValueIgnored") // it runs until the timer is shut down
    TroubleNotes(Api api, Terminal terminal) {
        timer.scheduleWithFixedDelay(() -> look(api, terminal), 0, 2, TimeUnit.SECONDS);
    }

    private void look(Api api, Terminal terminal) {
        try {
            Set<String> now = new HashSet<>();
            api.get("/operations")
                    .ifPresent(state -> state.path("troubles").forEach(trouble -> {
                        String summary = trouble.path("summary").asText();
                        if (now.add(summary) && !shown.contains(summary)) {
                            terminal.note("Warning: " + summary + ". "
                                    + trouble.path("detail").asText());
                        }
                    }));
            shown = now;
        } catch (Failure e) {
            // The launcher itself notices services that have stopped.
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
