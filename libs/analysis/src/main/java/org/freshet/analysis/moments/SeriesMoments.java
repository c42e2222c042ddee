package org.freshet.analysis.moments;

import java.util.List;
import org.freshet.analysis.screening.ScreenedSeries;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;

/**
 * A screened series with its moments under the default settings. The values travel along: a station may be in several
 * regions, each with its own methods and censoring.
 */
public record SeriesMoments(ScreenedSeries screened, List<Entry> moments) {

    /** The moments under one method, with this many values censored. */
    public record Entry(Method method, int censored, Moments moments) {}

    public Series series() {
        return screened.series();
    }

    /** From the entries where they have it, and otherwise from the values. */
    public Moments under(Method method, int censored) {
        return moments.stream()
                .filter(entry -> entry.method().equals(method) && entry.censored() == censored)
                .map(Entry::moments)
                .findFirst()
                .orElseGet(() -> MomentsStage.moments(series(), method, censored));
    }
}
