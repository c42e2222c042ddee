package org.freshet.messaging.events;

import java.util.Objects;
import org.freshet.analysis.series.SeriesId;

/**
 * One state of a series.
 *
 * @param importedRevision the latest revision that an import made, or 0. Every later event repeats it, so the barrier
 *     holds when the import's own event is compacted away.
 * @param arrivedAt when the change reached Freshet, in milliseconds since 1970; 0 where that is unknown
 */
public record SeriesVersion(SeriesId series, long revision, long importedRevision, long arrivedAt) {
    public SeriesVersion {
        Objects.requireNonNull(series, "series");
    }
}
