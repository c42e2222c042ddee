package org.freshet.analysis.region;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.screening.CensoringRule;
import org.jspecify.annotations.Nullable;

/**
 * How a region is analysed. The JSON names are the options of {@code freshet analyse}.
 *
 * @param methods the first gives the selected curve
 * @param distribution null to select by Z
 * @param correlation null for auto
 * @param spread null for auto
 * @param minimumRecord the fewest values with which a station takes part
 */
public record Settings(
        List<Method> methods,
        @Nullable Family distribution,
        CensoringRule censoring,
        @Nullable Double correlation,
        @Nullable Double spread,
        int repetitions,
        long seed,
        int minimumRecord,
        List<Double> returnPeriods,
        double confidence) {

    /** The accuracy simulation keeps six bytes for each station and repetition. */
    public static final long MAX_STATION_REPETITIONS = 50_000_000;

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

    void checkWorkFor(int stations) {
        if ((long) stations * repetitions > MAX_STATION_REPETITIONS) {
            throw new InvalidFieldException(
                    "repetitions",
                    "times stations is above the limit of " + MAX_STATION_REPETITIONS + ": use at most "
                            + MAX_STATION_REPETITIONS / stations + " for " + stations + " stations");
        }
    }
}
