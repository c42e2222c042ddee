package org.freshet.messaging.events;

import java.util.Objects;
import org.freshet.analysis.moments.SeriesMoments;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** A series' moments, or why there are none. A failure is passed on, or its regions would keep their old curves. */
public record MomentsEvent(
        SeriesVersion version,
        @Nullable SeriesMoments moments,
        @Nullable String failure) {
    public MomentsEvent {
        Objects.requireNonNull(version, "version");
        Objects.requireNonNull(moments == null ? failure : moments, "moments or failure");
    }

    public Envelope envelope() {
        return Envelope.of(Topic.MOMENTS, version.series().key(), this);
    }
}
