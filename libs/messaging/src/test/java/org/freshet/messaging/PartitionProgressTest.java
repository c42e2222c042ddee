package org.freshet.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freshet.messaging.CommitNote.Gap;
import org.junit.jupiter.api.Test;

class PartitionProgressTest {
    private final PartitionProgress progress = new PartitionProgress();

    private void startAt(long committed, long position) {
        progress.movedTo(position);
        progress.resumeFrom(committed, List.of());
    }

    @Test
    void nothingIsCommittedBeyondAnUnfinishedRecord() {
        startAt(0, 0);
        progress.polled(0, List.of(4L, 9L, 20L));

        progress.finished(9);
        assertThat(progress.toCommit()).hasValue(0);
        progress.finished(4);
        assertThat(progress.toCommit()).hasValue(10);
    }

    @Test
    void aRecordThatWasNotPolledCountsForNothing() {
        startAt(3, 3);
        progress.finished(7);

        assertThat(progress.toCommit()).hasValue(3);
    }

    @Test
    void aMarkerIsPassedOnceTheRecordBeforeItIsDone() {
        startAt(0, 0);
        progress.polled(0, List.of(0L));
        progress.movedTo(2);

        assertThat(progress.logStartsAt(0)).isEmpty();
        assertThat(progress.toCommit()).hasValue(0);
        progress.finished(0);
        assertThat(progress.toCommit()).hasValue(2);
    }

    @Test
    void noGapIsCommittedBeforeItIsCounted() {
        startAt(5, 12);
        assertThat(progress.toCommit()).isEmpty();
        assertThat(progress.logStartsAt(12)).containsExactly(new Gap(5, 12));

        progress.polled(20, List.of(20L));
        progress.finished(20);
        assertThat(progress.toCommit()).isEmpty();
        progress.logStartsAt(19);

        assertThat(progress.toCommit()).hasValue(21);
        assertThat(progress.dropped()).containsExactly(new Gap(5, 12), new Gap(12, 19));
    }

    @Test
    void nothingIsCommittedBeforeTheLastOwnersCommitIsKnown() {
        progress.polled(8, List.of(8L));
        progress.finished(8);
        assertThat(progress.toCommit()).isEmpty();

        progress.resumeFrom(8, List.of(new Gap(1, 2)));

        assertThat(progress.toCommit()).hasValue(9);
        assertThat(progress.dropped()).containsExactly(new Gap(1, 2));
    }
}
