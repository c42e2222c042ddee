package org.freshet.report.operations;

import java.util.ArrayList;
import java.util.List;
import org.freshet.messaging.CommitNote.Gap;
import org.freshet.messaging.Topic;

/**
 * What is known of one group's reading of one partition.
 *
 * @param accounted every offset before it has been read, or counted as lost
 */
record ReadPosition(String topicId, long accounted, long end) {
    static final ReadPosition UNKNOWN = new ReadPosition("", 0, 0);

    /** The next position, and how many records have been lost on the way to it. */
    record Step(ReadPosition next, long lost) {}

    Step after(Topic topic, Positions.Position group, Positions.Partition now) {
        boolean sameTopic = topicId.equals(group.topicId());
        // A restore makes the inner topics anew, and fills them again.
        long lost = sameTopic || !topic.isInput() ? 0 : Math.max(0, end - accounted);
        long upTo = sameTopic ? accounted : 0;
        List<Gap> gaps = new ArrayList<>(now.note().dropped());
        if (group.members() == 0) {
            // A running consumer may hold these records already, and notes the gap itself if it does not.
            gaps.add(new Gap(now.committed(), now.start()));
        }
        for (Gap gap : gaps) {
            lost += Math.max(0, gap.to() - Math.max(upTo, gap.from()));
            upTo = Math.max(upTo, gap.to());
        }
        return new Step(new ReadPosition(group.topicId(), Math.max(upTo, now.committed()), now.end()), lost);
    }
}
