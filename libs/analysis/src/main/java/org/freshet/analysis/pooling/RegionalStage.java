package org.freshet.analysis.pooling;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.climate.Scaling;
import org.freshet.analysis.holds.HoldWarnings;
import org.freshet.analysis.json.Digests;
import org.freshet.analysis.moments.MomentsStage;
import org.freshet.analysis.moments.SeriesMoments;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.screening.ScreeningStage;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.StationSummary;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.warnings.WarningCode;
import org.freshet.statistics.moments.Method;

/** Stage three: pools the stations of a region, tests them, fits every candidate and selects one. */
public final class RegionalStage {
    private RegionalStage() {}

    /** Series that are not the region's are ignored, and the order of the rest does not matter. */
    public static FittedRegion fit(Region region, Collection<SeriesMoments> series) {
        List<SeriesMoments> own = ownSeries(region, series);
        List<Series> values = own.stream().map(SeriesMoments::series).toList();
        return RegionFitter.fit(
                region,
                measured(region, own),
                Stream.concat(
                                HoldWarnings.ofHeld(values, region.settings()).stream(),
                                SettingsWarnings.ofFloodsLeftOut(values).stream())
                        .toList(),
                inputDigest(region, own));
    }

    /**
     * The selected fit alone, without its tests and warnings, for the climate of a year that may be the one after the data.
     * Empty where there is none.
     */
    public static Optional<CandidateFit> estimate(Region region, Collection<SeriesMoments> series, int year) {
        Settings settings = region.settings();
        Method method = settings.methods().get(0);
        try {
            return new RegionClimate(region, measured(region, ownSeries(region, series)))
                    .stationsAsOf(year)
                    .map(stations -> RegionStation.takingPart(stations, method, settings))
                    .filter(stations -> !stations.isEmpty())
                    .flatMap(stations -> MethodFitter.of(
                                    PooledSites.of(method, stations), settings, region.indexFactor())
                            .choice(method));
        } catch (Scaling.UnusableException e) {
            return Optional.empty();
        }
    }

    /** The summaries are read as moments of the region's first method. */
    public static FittedRegion fitSummaries(Region region, List<StationSummary> summaries) {
        List<StationSummary> own = oneForEachStation(region, summaries.stream(), StationSummary::station);
        List<RegionStation> stations = own.stream()
                .<RegionStation>map(s -> new SummarisedStation(s, region.settings()))
                .toList();
        return RegionFitter.fit(region, stations, List.of(), digest(region, own));
    }

    /** Equal digests mean equal numbers. The region's id and name are no part of it. */
    public static String inputDigest(Region region, Collection<SeriesMoments> series) {
        return digest(
                region,
                ownSeries(region, series).stream().map(SeriesMoments::series).toList());
    }

    /** The result to publish when fitting ended in an unexpected error. */
    public static FittedRegion failed(Region region, String digest, String reason) {
        return FittedRegion.withoutCurve(
                region, digest, Status.FAILED, List.of(WarningCode.FAILED.warn(reason)), List.of());
    }

    private static List<RegionStation> measured(Region region, List<SeriesMoments> own) {
        return own.stream()
                .<RegionStation>map(s -> new MeasuredStation(takingPart(s, region.settings()), region.settings()))
                .toList();
    }

    /** What is left is screened again, since an excluded year must not move the outlier thresholds either. */
    private static SeriesMoments takingPart(SeriesMoments whole, Settings settings) {
        Series series = whole.series();
        Series kept = settings.valuesOf(series);
        return kept.maxima().equals(series.maxima()) ? whole : MomentsStage.summarise(ScreeningStage.screen(kept));
    }

    private static List<SeriesMoments> ownSeries(Region region, Collection<SeriesMoments> series) {
        Stream<SeriesMoments> matching = series.stream()
                .filter(s -> !s.series().isBlank())
                .filter(s ->
                        s.series().id().equals(region.seriesOf(s.series().id().station())));
        return oneForEachStation(region, matching, s -> s.series().id().station());
    }

    private static <T> List<T> oneForEachStation(Region region, Stream<T> items, Function<T, String> station) {
        Map<String, T> byStation = items.collect(Collectors.toMap(station, item -> item, (first, second) -> {
            throw new InvalidFieldException("station", station.apply(first) + " occurs twice");
        }));
        return region.stations().stream()
                .flatMap(id -> Stream.ofNullable(byStation.get(id)))
                .toList();
    }

    private static String digest(Region region, List<?> data) {
        return Digests.sha256(List.of(
                region.stations(),
                region.variable(),
                Objects.toString(region.duration(), ""),
                region.settings(),
                data));
    }
}
