package org.freshet.messaging.events;

import java.util.Objects;
import org.freshet.analysis.series.SeriesId;

/**
 * One state of a series.
 *
 * @param importedRevision the latest revision that an import made, or 0. Every later event repeats it, so the barrier
 *     holds when the import's own event is compacted away.
 */
public record SeriesVersion(SeriesId series, long revision, long importedRevision) {
    public SeriesVersion {
        Objects.requireNonNull(series, "series");
    }
}
