package org.freshet.messaging.events;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import org.freshet.analysis.accuracy.Assessment;
import org.freshet.analysis.changes.Snapshot;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.pooling.FittedRegion;
import org.freshet.analysis.pooling.RegionalStage;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.text.Names;
import org.freshet.analysis.warnings.WarningCode;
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
        @Nullable FittedRegion fit,
        @Nullable Snapshot input,
        long arrivedAt) {
    public FitEvent {
        region = Names.checked("region", region);
    }

    /** The header that repeats the revision, for a reader that needs no more. */
    public static final String REVISION = "revision";

    /** What release 0.1 sent as the fit, as far as it is needed. */
    record EarlierFit(Result result) {}

    /** An unread fit of release 0.1 is made again from its input, unless that had failed. */
    @JsonCreator
    static FitEvent read(
            @JsonProperty("region") String region,
            @JsonProperty("revision") long revision,
            @JsonProperty("fit") @Nullable FittedRegion fit,
            @JsonProperty("input") @Nullable Snapshot input,
            @JsonProperty("arrivedAt") long arrivedAt,
            @JsonProperty("fitted") @Nullable EarlierFit earlier) {
        if (earlier == null || input == null) {
            return new FitEvent(region, revision, fit, input, arrivedAt);
        }
        FittedRegion again = earlier.result().warnings().stream()
                .filter(warning -> warning.code().equals(WarningCode.FAILED.code()))
                .findFirst()
                .map(failure -> RegionalStage.failed(
                        input.region(), earlier.result().provenance().inputDigest(), failure.message()))
                .orElseGet(() -> Analysis.fit(input.region(), input.series()));
        return new FitEvent(region, revision, again, input, arrivedAt);
    }

    public static FitEvent deletion(String region, long revision) {
        return new FitEvent(region, revision, null, null, 0);
    }

    /** Here the stages' values become the published document. */
    public AssessmentEvent assessed(@Nullable Assessment assessment) {
        return new AssessmentEvent(
                region, revision, assessment == null ? null : Result.of(assessment, revision), input, arrivedAt);
    }

    public Envelope envelope() {
        return new Envelope(Topic.FITS, region, Map.of(REVISION, Long.toString(revision)), Json.write(this));
    }
}
