package org.freshet.analysis.series;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.stream.Stream;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.statistics.distributions.Probability;
import org.jspecify.annotations.Nullable;

/** What a series holds: each year's maximum, or every month's total. */
public enum Sample {
    ANNUAL(1),
    MONTHLY(12);

    private final int valuesPerYear;

    Sample(int valuesPerYear) {
        this.valuesPerYear = valuesPerYear;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Null gives the default, annual. */
    public static Sample parse(@Nullable String text) {
        if (text == null) {
            return ANNUAL;
        }
        return Stream.of(values())
                .filter(sample -> sample.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidFieldException("sample", "must be annual or monthly, but is '" + text + "'"));
    }

    public int valuesPerYear() {
        return valuesPerYear;
    }

    /** The probability of one value that is exceeded, on average, once in this many years. */
    public Probability probability(double returnPeriod) {
        return Probability.ofReturnPeriod(returnPeriod * valuesPerYear);
    }
}
