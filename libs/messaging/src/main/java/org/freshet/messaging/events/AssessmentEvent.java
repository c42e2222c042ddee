package org.freshet.messaging.events;

import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Names;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** A finished revision of a region. Without a result, the region was deleted. */
public record AssessmentEvent(
        String region, long revision, @Nullable Result result) {
    public AssessmentEvent {
        region = Names.checked("region", region);
    }

    public Envelope envelope() {
        return Envelope.of(Topic.ASSESSMENTS, region, this);
    }
}
