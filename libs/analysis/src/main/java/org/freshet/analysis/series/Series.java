package org.freshet.analysis.series;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A station's maxima in time order, one a year. It is empty once every value is retracted. */
public record Series(SeriesId id, @Nullable String unit, List<Maximum> maxima) {
    public Series {
        maxima = maxima.stream().sorted(Comparator.comparingInt(Maximum::year)).toList();
        for (int i = 1; i < maxima.size(); i++) {
            if (maxima.get(i).year() == maxima.get(i - 1).year()) {
                throw new InvalidFieldException(
                        "year", maxima.get(i).year() + " occurs twice for station " + id.station());
            }
        }
    }

    public double[] values() {
        return maxima.stream().mapToDouble(Maximum::value).toArray();
    }

    public int[] years() {
        return maxima.stream().mapToInt(Maximum::year).toArray();
    }
}
