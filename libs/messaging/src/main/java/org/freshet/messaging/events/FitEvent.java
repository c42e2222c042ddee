package org.freshet.messaging.events;

import java.util.Map;
import org.freshet.analysis.FittedRegion;
import org.freshet.analysis.changes.Snapshot;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Names;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/**
 * A revision of a region before its accuracy is simulated. Without a fit and an input, the region was deleted.
 *
 * @param arrivedAt the latest arrival among its series, in milliseconds since 1970
 */
public record FitEvent(
        String region,
        long revision,
        @Nullable FittedRegion fitted,
        @Nullable Snapshot input,
        long arrivedAt) {
    public FitEvent {
        region = Names.checked("region", region);
    }

    /** The header that repeats the revision, for a reader that needs no more. */
    public static final String REVISION = "revision";

    public static FitEvent deletion(String region, long revision) {
        return new FitEvent(region, revision, null, null, 0);
    }

    public AssessmentEvent assessed(@Nullable Result result) {
        return new AssessmentEvent(
                region, revision, result == null ? null : result.withRevision(revision), input, arrivedAt);
    }

    public Envelope envelope() {
        return new Envelope(Topic.FITS, region, Map.of(REVISION, Long.toString(revision)), Json.write(this));
    }
}
