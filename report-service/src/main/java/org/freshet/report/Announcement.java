package org.freshet.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.json.Json;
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

    static Announcement of(AssessmentEvent event, String publicUrl) {
        String revisions =
                publicUrl.replaceFirst("/+$", "") + "/api/v1/growth-curves/" + encoded(event.region()) + "/revisions";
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

    /** In the binary mode of the CloudEvents binding for Kafka. A repeat has the same id. */
    Envelope envelope(Instant time) {
        Map<String, String> headers = Map.of(
                "ce_specversion",
                "1.0",
                "ce_id",
                encoded(region) + "/" + revision,
                "ce_source",
                "/freshet/report",
                "ce_type",
                "org.freshet.growth-curve." + (status.equals(DELETED) ? DELETED : "revised"),
                "ce_subject",
                region,
                "ce_time",
                time.toString(),
                "content-type",
                "application/json");
        return new Envelope(Topic.GROWTH_CURVES.label(), region, headers, Json.write(this));
    }

    private static String encoded(String pathSegment) {
        return URLEncoder.encode(pathSegment, UTF_8).replace("+", "%20");
    }
}
