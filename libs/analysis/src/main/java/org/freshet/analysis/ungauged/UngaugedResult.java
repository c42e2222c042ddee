package org.freshet.analysis.ungauged;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.freshet.analysis.Analysis;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Frequency;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.result.Warning;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.statistics.ungauged.IndexEstimate;
import org.jspecify.annotations.Nullable;

/**
 * Design values at a site without a gauge.
 *
 * @param region whose curve was used, or {@code influence} for a region of influence
 * @param stations those behind the curve
 */
public record UngaugedResult(
        Map<String, Double> site,
        String region,
        @Nullable Long revision,
        String variable,
        @Nullable String duration,
        @Nullable String unit,
        String method,
        String distribution,
        List<String> stations,
        @Nullable Double h1,
        SiteIndex index,
        double confidence,
        List<Row> design,
        List<Warning> warnings) {
    private static final double POOR_INDEX = 0.5;

    /**
     * The site's index value. Its errors are those of its logarithm, and so about relative ones.
     *
     * @param method {@code regression}, {@code distance} or {@code given}
     */
    public record SiteIndex(
            double value,
            String method,
            List<String> predictors,
            int gauges,
            double standardError,
            @Nullable Double leaveOneOutError) {}

    /** A design value, with bounds that carry the index's error and the curve's. */
    public record Row(
            double returnPeriod,
            double aep,
            double ari,
            double value,
            @Nullable Double lower,
            @Nullable Double upper) {}

    /** By a region's curve and its gauges' indices. */
    public static UngaugedResult of(Site site, Result result, Map<String, Place> places) {
        Selection curve = result.selected();
        if (curve == null) {
            throw new InvalidFieldException(
                    "region", "has no growth curve: " + result.warnings().get(0).message());
        }
        Gauges gauges = new Gauges(result, places);
        Gauges.Estimated estimated = gauges.estimate(site);
        IndexEstimate index = estimated.index();
        Settings settings = result.provenance().settings();
        List<Warning> warnings = new ArrayList<>(gauges.extrapolations(site.place()));
        warnings.addAll(Warning.passedOn(result.warnings()));
        if (estimated.method().equals("distance")
                && Set.of("cfs", "m3/s").contains(Objects.toString(gauges.unit, ""))) {
            warnings.add(Warning.critical(
                    "index-without-area",
                    "A river's flow depends on its catchment, and not on the nearest gauges. Give the site's area."));
        } else if (index.leaveOneOutError() != null && index.leaveOneOutError() > POOR_INDEX) {
            warnings.add(Warning.of(
                    "index-uncertain",
                    "The gauges predict each other's index poorly. Other attributes may do better."));
        }
        List<Row> design = curve.growth().stream()
                .map(growth -> {
                    Frequency frequency = Frequency.of(growth.returnPeriod(), settings.sample());
                    return new Row(
                            growth.returnPeriod(),
                            frequency.aep(),
                            frequency.ari(),
                            index.value() * growth.value(),
                            growth.lower() == null
                                    ? null
                                    : index.bound(growth.value(), growth.lower(), -1, settings.confidence()),
                            growth.upper() == null
                                    ? null
                                    : index.bound(growth.value(), growth.upper(), 1, settings.confidence()));
                })
                .toList();
        return new UngaugedResult(
                site.place().attributes(),
                result.region(),
                result.revision(),
                result.variable(),
                result.duration(),
                gauges.unit,
                curve.method(),
                curve.distribution(),
                result.stations().stream().map(StationResult::station).toList(),
                Objects.requireNonNull(result.methods().get(curve.method()))
                        .heterogeneity()
                        .h1(),
                new SiteIndex(
                        index.value(),
                        estimated.method(),
                        estimated.predictors(),
                        estimated.gauges(),
                        index.standardError(),
                        index.leaveOneOutError()),
                settings.confidence(),
                design,
                Warning.gravestFirst(warnings));
    }

    /** By the stations most like the site, up to its target of station-years. The series are of one variable and duration. */
    public static UngaugedResult ofInfluence(
            Site site, List<Series> series, Map<String, Place> places, Settings settings) {
        Map<String, Series> usable = series.stream()
                .filter(one -> one.maxima().size() >= settings.minimumRecord()
                        && one.sample() == settings.sample()
                        && settings.exclusionOf(one.id().station()).isEmpty())
                .collect(Collectors.toMap(one -> one.id().station(), one -> one));
        int wanted =
                Objects.requireNonNull(site.influence()) * settings.sample().valuesPerYear();
        List<Series> pool = new ArrayList<>();
        int values = 0;
        for (String station : site.mostAlike(usable.keySet().stream()
                .collect(Collectors.toMap(id -> id, id -> places.getOrDefault(id, Place.UNKNOWN))))) {
            if (values < wanted) {
                pool.add(Objects.requireNonNull(usable.get(station)));
                values += pool.get(pool.size() - 1).maxima().size();
            }
        }
        if (values < wanted) {
            throw new InvalidFieldException(
                    "influence",
                    "asks for " + site.influence() + " station-years, but the stations with the site's attributes have "
                            + values / settings.sample().valuesPerYear());
        }
        SeriesId kind = pool.get(0).id();
        return of(
                site,
                Analysis.run(
                        new Region(
                                "influence",
                                "influence",
                                pool.stream().map(one -> one.id().station()).toList(),
                                kind.variable(),
                                kind.duration(),
                                settings),
                        pool),
                places);
    }
}
