package org.freshet.analysis.series;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import org.freshet.analysis.text.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * A station's values in time order, one a year or one a month. It is empty once every value is retracted.
 *
 * @param yearRule null where the source does not say how its years were cut
 */
public record Series(
        SeriesId id,
        @Nullable String unit,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable YearRule yearRule,
        List<Maximum> maxima) {
    public Series {
        if (maxima.stream().map(value -> value.month() == null).distinct().count() > 1) {
            throw new InvalidFieldException(
                    "month", "is given for some values of station " + id.station() + " but not for all");
        }
        maxima = maxima.stream().sorted(Comparator.comparingInt(Maximum::step)).toList();
        for (int i = 1; i < maxima.size(); i++) {
            if (maxima.get(i).step() == maxima.get(i - 1).step()) {
                throw new InvalidFieldException(
                        "year", maxima.get(i).year() + " occurs twice for station " + id.station());
            }
        }
    }

    public Series(SeriesId id, @Nullable String unit, List<Maximum> maxima) {
        this(id, unit, null, maxima);
    }

    public double[] values() {
        return maxima.stream().mapToDouble(Maximum::value).toArray();
    }

    /** An empty series counts as annual. */
    public Sample sample() {
        return maxima.isEmpty() || maxima.get(0).month() == null ? Sample.ANNUAL : Sample.MONTHLY;
    }

    public double[] decimalYears() {
        double perYear = sample().valuesPerYear();
        return maxima.stream().mapToDouble(value -> value.step() / perYear).toArray();
    }
}
