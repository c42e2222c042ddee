package org.freshet.messaging.events;

import java.util.Objects;
import org.freshet.analysis.changes.Snapshot;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.text.Names;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** A finished revision of a region, with what its {@link FitEvent} carried. Without a result, the region was deleted. */
public record AssessmentEvent(
        String region,
        long revision,
        @Nullable Result result,
        @Nullable Snapshot input,
        long arrivedAt) {
    public AssessmentEvent {
        region = Names.checked("region", region);
        if (result != null) {
            Objects.requireNonNull(input, "input");
        }
    }

    public Envelope envelope() {
        return Envelope.of(Topic.ASSESSMENTS, region, this);
    }
}
