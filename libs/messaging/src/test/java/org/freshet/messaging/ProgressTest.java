package org.freshet.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final Progress progress = new Progress();

    @Test
    void nothingIsCommittedBeyondAnUnfinishedRecord() {
        List.of(4L, 9L, 20L).forEach(progress::received);

        progress.finished(9);
        assertThat(progress.toCommit()).isEmpty();
        progress.finished(4);
        assertThat(progress.toCommit()).hasValue(10);
    }

    @Test
    void anOffsetIsOfferedUntilItIsConfirmed() {
        progress.received(0);
        progress.finished(0);

        assertThat(List.of(progress.toCommit(), progress.toCommit())).containsOnly(OptionalLong.of(1));
        progress.confirmed(1);
        assertThat(progress.toCommit()).isEmpty();
    }

    @Test
    void aRecordThatWasNotReceivedCountsForNothing() {
        progress.finished(7);

        assertThat(progress.toCommit()).isEmpty();
    }
}
