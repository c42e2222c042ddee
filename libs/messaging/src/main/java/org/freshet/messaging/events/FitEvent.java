package org.freshet.messaging.events;

import org.freshet.analysis.FittedRegion;
import org.freshet.analysis.series.Names;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** A revision of a region before its accuracy is simulated. Without a fit, the region was deleted. */
public record FitEvent(
        String region, long revision, @Nullable FittedRegion fitted) {
    public FitEvent {
        region = Names.checked("region", region);
    }

    public Envelope envelope() {
        return Envelope.of(Topic.FITS, region, this);
    }
}
