package org.freshet.report.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freshet.messaging.CommitNote;
import org.freshet.messaging.CommitNote.Gap;
import org.freshet.messaging.Topic;
import org.junit.jupiter.api.Test;

class ReadPositionTest {
    private static final ReadPosition AT_TEN = new ReadPosition("a", 10, 14);

    private static ReadPosition.Step step(
            ReadPosition from, String topicId, int members, long start, long committed, Gap... noted) {
        Positions.Partition partition =
                new Positions.Partition(0, start, 50, committed, new CommitNote(List.of(noted), List.of()));
        return from.after(Topic.OBSERVATIONS, new Positions.Position(members, topicId, List.of(partition)), partition);
    }

    @Test
    void aGapIsCountedOnceWhoeverSeesItFirst() {
        ReadPosition.Step whileStopped = step(AT_TEN, "a", 0, 25, 10);
        ReadPosition.Step afterTheStart = step(whileStopped.next(), "a", 1, 30, 40, new Gap(10, 30));
        ReadPosition.Step later = step(afterTheStart.next(), "a", 1, 30, 50, new Gap(10, 30));

        assertThat(List.of(whileStopped.lost(), afterTheStart.lost(), later.lost()))
                .containsExactly(15L, 5L, 0L);
    }

    @Test
    void forgottenOffsetsDoNotMakeReadRecordsLost() {
        assertThat(step(AT_TEN, "a", 1, 10, 10, new Gap(0, 10)).lost()).isZero();
        assertThat(step(AT_TEN, "a", 1, 13, 13, new Gap(0, 13)).lost()).isEqualTo(3);
    }

    @Test
    void aRunningConsumerMayHoldWhatIsDropped() {
        assertThat(step(AT_TEN, "a", 1, 14, 10).lost()).isZero();
    }

    @Test
    void aTopicThatIsCreatedAnewTakesItsUnreadRecordsAlong() {
        assertThat(step(AT_TEN, "b", 1, 0, 2)).isEqualTo(new ReadPosition.Step(new ReadPosition("b", 2, 50), 4));
    }

    @Test
    void droppedRecordsAreNoLag() {
        assertThat(new Positions.Position(
                                1,
                                "a",
                                List.of(
                                        new Positions.Partition(0, 7, 7, 0, CommitNote.EMPTY),
                                        new Positions.Partition(1, 2, 9, 4, CommitNote.EMPTY)))
                        .lag())
                .isEqualTo(5);
    }
}
