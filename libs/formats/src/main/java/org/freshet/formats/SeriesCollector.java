package org.freshet.formats;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.jspecify.annotations.Nullable;

/** Sorts values into series, with the same outcome in whatever order they come. */
final class SeriesCollector {
    private static final Comparator<SeriesId> ORDER = Comparator.comparing(SeriesId::station)
            .thenComparing(SeriesId::variable)
            .thenComparing(id -> Objects.toString(id.duration(), ""));

    private final Findings findings;
    private final Map<SeriesId, Map<Integer, Maximum>> years = new TreeMap<>(ORDER);
    private final Map<SeriesId, String> units = new HashMap<>();
    private int repeats;

    SeriesCollector(Findings findings) {
        this.findings = findings;
    }

    /** The place starts any note about this value: "row 7: ". */
    void add(SeriesId id, @Nullable String unit, Maximum maximum, String place) {
        String known = unit == null ? null : units.putIfAbsent(id, unit);
        if (known != null && !known.equals(unit)) {
            throw new InvalidFieldException(
                    "unit", "is " + unit + ", but other values of station " + id.station() + " are in " + known);
        }
        Map<Integer, Maximum> maxima = years.computeIfAbsent(id, key -> new HashMap<>());
        Maximum earlier = maxima.putIfAbsent(maximum.step(), maximum);
        if (earlier != null) {
            repeats++;
            if (!earlier.equals(maximum)) {
                maxima.put(maximum.step(), maximum.value() > earlier.value() ? maximum : earlier);
                findings.note(
                        "years with two values, of which the larger was kept",
                        place + "station " + id.station() + " has both " + LongCsv.number(earlier.value()) + " and "
                                + LongCsv.number(maximum.value()) + " for " + maximum.year() + "; kept the larger");
            }
        }
    }

    /** How many values came for a year that already had one. */
    int repeats() {
        return repeats;
    }

    List<Series> series() {
        noteLookalikes();
        return years.entrySet().stream()
                .map(e -> new Series(
                        e.getKey(),
                        units.get(e.getKey()),
                        List.copyOf(e.getValue().values())))
                .toList();
    }

    private void noteLookalikes() {
        Map<String, String> seen = new HashMap<>();
        years.keySet().stream().map(SeriesId::station).distinct().forEach(station -> {
            String skeleton = Normalizer.normalize(station, Normalizer.Form.NFKD)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("^0+|\\.0$|[^\\p{L}\\p{N}]", "");
            String other = seen.putIfAbsent(skeleton, station);
            if (other != null) {
                findings.note(
                        "ids that look alike", other + " and " + station + " look alike, but are read as two stations");
            }
        });
    }
}
