package org.freshet.messaging.events;

import java.util.Objects;
import org.freshet.analysis.screening.ScreenedSeries;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** A screened series, or why it could not be screened. */
public record SeriesEvent(
        SeriesVersion version,
        @Nullable ScreenedSeries screened,
        @Nullable String failure) {
    public SeriesEvent {
        Objects.requireNonNull(version, "version");
        Objects.requireNonNull(screened == null ? failure : screened, "screened or failure");
    }

    public Envelope envelope() {
        return Envelope.of(Topic.SERIES, version.series().key(), this);
    }
}
