package org.freshet.report.revisions;

import java.time.Instant;
import java.util.List;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.Warning;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.freshet.messaging.events.AssessmentEvent;
import org.jspecify.annotations.Nullable;

/**
 * A record of the public topic.
 *
 * @param status the result's, or {@code deleted}
 * @param link to this revision's whole result, or to a deleted region's list of revisions
 */
record Announcement(
        String region,
        long revision,
        String status,
        @Nullable Selection selected,
        List<Warning> warnings,
        String link) {
    private static final String DELETED = "deleted";

    static Announcement of(AssessmentEvent event, Links links) {
        String revisions = links.curve(event.region()) + "/revisions";
        Result result = event.result();
        if (result == null) {
            return new Announcement(event.region(), event.revision(), DELETED, null, List.of(), revisions);
        }
        return new Announcement(
                event.region(),
                event.revision(),
                result.status().label(),
                result.selected(),
                result.warnings(),
                revisions + "/" + event.revision());
    }

    Envelope envelope(Instant time) {
        return Links.cloudEvent(
                Topic.GROWTH_CURVES,
                region,
                Long.toString(revision),
                "growth-curve." + (status.equals(DELETED) ? DELETED : "revised"),
                time,
                this);
    }
}
