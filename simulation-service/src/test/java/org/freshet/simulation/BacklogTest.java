package org.freshet.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.messaging.events.FitEvent;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private final Backlog backlog = new Backlog(1000);
    private final List<Long> acknowledged = new ArrayList<>();

    private void add(String region, long revision, int partition, long offset) throws InterruptedException {
        backlog.add(new Backlog.Job(
                FitEvent.deletion(region, revision), partition, offset, 1, () -> acknowledged.add(offset)));
    }

    private List<String> takeAll() {
        return Stream.generate(() -> backlog.take(event -> true))
                .takeWhile(Optional::isPresent)
                .map(job -> job.orElseThrow().event())
                .map(event -> event.region() + event.revision())
                .toList();
    }

    @Test
    void theHighestRevisionTakesItsRegionsPlaceInTheQueue() throws InterruptedException {
        add("a", 1, 0, 10);
        add("b", 1, 0, 11);
        add("a", 3, 0, 12);
        add("a", 2, 0, 13);

        assertThat(takeAll()).containsExactly("a3", "b1");
        assertThat(acknowledged).containsExactly(10L, 13L);
    }

    @Test
    void aRebalanceAcknowledgesNothing() throws InterruptedException {
        add("a", 1, 0, 10);
        add("a", 1, 0, 10);
        add("b", 1, 1, 11);
        backlog.drop(Set.of(1));

        assertThat(takeAll()).containsExactly("a1");
        assertThat(acknowledged).isEmpty();
    }

    @Test
    void aTakerPassesOverWhatDoesNotSuitItAndWhatIsRunning() throws InterruptedException {
        add("large", 1, 0, 10);
        add("small", 1, 0, 11);
        Backlog.Job small =
                backlog.take(event -> event.region().equals("small")).orElseThrow();
        add("small", 2, 0, 12);

        assertThat(takeAll()).containsExactly("large1");
        backlog.finish(small);
        assertThat(takeAll()).containsExactly("small2");
    }
}
