package org.freshet.analysis.region;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.screening.CensoringRule;
import org.jspecify.annotations.Nullable;

/**
 * How a region is analysed. The JSON names are the options of {@code freshet analyse}.
 *
 * @param methods the first gives the selected curve
 * @param distribution null to select by Z
 * @param stationCensoring rules that replace the general one, by station
 * @param correlation null for auto
 * @param spread null for auto
 * @param minimumRecord the fewest values with which a station takes part
 * @param returnPeriods in years
 * @param compare whether to simulate the robustness matrix
 * @param exclusions the stations and years that a person has left out
 * @param intervalFactor turns maxima read at fixed intervals into those of any interval as long; it multiplies every index
 */
public record Settings(
        List<Method> methods,
        @Nullable Family distribution,
        CensoringRule censoring,
        Map<String, CensoringRule> stationCensoring,
        Sample sample,
        @Nullable Double correlation,
        @Nullable Double spread,
        int repetitions,
        long seed,
        int minimumRecord,
        List<Double> returnPeriods,
        double confidence,
        boolean compare,
        List<Omission> exclusions,
        double intervalFactor) {

    /** The accuracy simulation keeps six bytes for each station and repetition. */
    public static final long MAX_STATION_REPETITIONS = 50_000_000;

    /** Repetitions times station-years: about two minutes of work on two cores. */
    public static final long MAX_DRAWS = 10_000_000_000L;

    public static Settings defaults() {
        return fromJson(JsonNodeFactory.instance.objectNode());
    }

    /**
     * Reads settings, with defaults for those left out. Numbers may be given as text.
     *
     * @throws InvalidFieldException for a value out of range, or a name that is no setting
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Settings fromJson(JsonNode json) {
        return SettingsJson.read(json);
    }

    @JsonValue
    public ObjectNode toJson() {
        return SettingsJson.write(this);
    }

    public CensoringRule censoringOf(String station) {
        return stationCensoring.getOrDefault(station, censoring);
    }

    /** Why the whole station is left out, if it is. */
    public Optional<String> exclusionOf(String station) {
        return exclusions.stream()
                .filter(e -> e.year() == null && e.station().equals(station))
                .map(Omission::reason)
                .findFirst();
    }

    /** The series without the years that are left out; the very same one if there are none. */
    public Series withoutExcludedYears(Series series) {
        Set<Integer> years = exclusions.stream()
                .filter(e -> e.station().equals(series.id().station()))
                .flatMap(e -> Stream.ofNullable(e.year()))
                .collect(Collectors.toSet());
        return years.isEmpty()
                ? series
                : new Series(
                        series.id(),
                        series.unit(),
                        series.yearRule(),
                        series.maxima().stream()
                                .filter(m -> !years.contains(m.year()))
                                .toList());
    }

    /** One for each return period. */
    public List<Probability> probabilities() {
        return returnPeriods.stream().map(sample::probability).toList();
    }

    public Settings withMethods(List<Method> others) {
        return with(others, distribution);
    }

    /** Without a pin on a distribution that only a single site can have. */
    public Settings forRegion() {
        return isSiteOnly() ? with(methods, null) : this;
    }

    private boolean isSiteOnly() {
        return distribution != null && distribution.parameterCount() < 3;
    }

    private Settings with(List<Method> otherMethods, @Nullable Family otherDistribution) {
        return new Settings(
                otherMethods,
                otherDistribution,
                censoring,
                stationCensoring,
                sample,
                correlation,
                spread,
                repetitions,
                seed,
                minimumRecord,
                returnPeriods,
                confidence,
                compare,
                exclusions,
                intervalFactor);
    }

    void checkForRegionOf(int stations) {
        if (isSiteOnly()) {
            throw new InvalidFieldException(
                    "distribution",
                    distribution
                            + " is fitted only at a single site; a region takes GEV, GLO, GNO, GPA, PE3, KAP or WAK");
        }
        if ((long) stations * repetitions > MAX_STATION_REPETITIONS) {
            throw new InvalidFieldException(
                    "repetitions",
                    "times stations is above the limit of " + MAX_STATION_REPETITIONS + ": use at most "
                            + MAX_STATION_REPETITIONS / stations + " for " + stations + " stations");
        }
    }
}
