package org.freshet.analysis.moments;

import java.util.ArrayList;
import java.util.List;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.screening.ScreenedSeries;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Moments;

/** Stage two: a screened series in, its moments out. */
public final class MomentsStage {
    private static final List<Method> METHODS = Settings.defaults().methods();

    private MomentsStage() {}

    public static SeriesMoments summarise(ScreenedSeries screened) {
        List<SeriesMoments.Entry> entries = new ArrayList<>();
        for (Method method : METHODS) {
            int censored = method.censors() ? screened.grubbsBeck().low() : 0;
            if (screened.series().maxima().size() - censored >= method.smallestSample()) {
                entries.add(new SeriesMoments.Entry(method, censored, moments(screened.series(), method, censored)));
            }
        }
        return new SeriesMoments(screened, entries);
    }

    static Moments moments(Series series, Method method, int censored) {
        return method.weights(series.maxima().size(), censored).of(series.values());
    }
}
