package org.freshet.analysis.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freshet.analysis.accuracy.AccuracyStage;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.pooling.FittedRegion;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.ungauged.Site;
import org.freshet.analysis.ungauged.UngaugedResult;
import org.freshet.analysis.work.Scheduler;

/** Design values at an ungauged site, from a region of the stations most like it. */
public record InfluenceQuestion(Site site, List<Series> pool, Map<String, Place> places, Settings settings)
        implements Question {
    /** Pools series of one variable and duration, until they have so many station-years. */
    public static InfluenceQuestion of(
            Site site, int stationYears, List<Series> series, Map<String, Place> places, Settings settings) {
        Map<String, Series> usable = series.stream()
                .filter(one -> one.maxima().size() >= settings.minimumRecord()
                        && one.sample() == settings.sample()
                        && settings.exclusionOf(one.id().station()).isEmpty())
                .collect(Collectors.toMap(one -> one.id().station(), one -> one));
        int perYear = settings.sample().valuesPerYear();
        List<Series> pool = new ArrayList<>();
        int values = 0;
        for (Series next : site.mostAlike(usable.keySet(), places).stream()
                .map(usable::get)
                .toList()) {
            if (values < stationYears * perYear) {
                pool.add(next);
                values += next.maxima().size();
            }
        }
        if (values < stationYears * perYear) {
            throw new InvalidFieldException(
                    "influence",
                    "asks for " + stationYears + " station-years, but the stations with the site's attributes have "
                            + values / perYear);
        }
        return new InfluenceQuestion(
                site,
                pool,
                Place.of(pool.stream().map(one -> one.id().station()).toList(), places),
                settings.with(Setting.COMPARE, false));
    }

    @Override
    public UngaugedResult answer() {
        FittedRegion fitted = Analysis.fit(Region.of("influence", pool, settings), pool);
        Scheduler.reportProgress(1, 3);
        return UngaugedResult.of(site, Result.of(AccuracyStage.assess(fitted), null), places);
    }
}
