package org.freshet.formats.gathering;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.Units;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.years.DailyRecord;
import org.jspecify.annotations.Nullable;

/** All that the files hold of one series. Its unit is that of its first value. */
final class Gathered {
    final SeriesId id;
    final Map<Integer, Double> annual = new TreeMap<>();
    final Map<Cadence, DailyRecord> dated = new EnumMap<>(Cadence.class);

    @Nullable
    String unit;

    @Nullable
    YearRule rule;

    Gathered(SeriesId id) {
        this.id = id;
    }

    DailyRecord record(Cadence cadence) {
        return dated.computeIfAbsent(cadence, unused -> new DailyRecord());
    }

    double inOwnUnit(double value, @Nullable String stated) {
        if (unit == null) {
            unit = stated;
        }
        return stated == null || unit == null ? value : Units.convert(value, stated, unit);
    }

    void follow(@Nullable YearRule other) {
        if (rule != null && other != null && !rule.equals(other)) {
            throw new InvalidFieldException(
                    "yearRule",
                    "is " + other.label() + ", but other values of station " + id.station() + " follow "
                            + rule.label());
        }
        rule = rule == null ? other : rule;
    }

    /** Of two different values the larger stays, and the answer says so. */
    Optional<String> addAnnual(int year, double value) {
        Double earlier = annual.put(year, value);
        if (earlier == null || earlier == value) {
            return Optional.empty();
        }
        annual.put(year, Math.max(earlier, value));
        return Optional.of(
                "the year has both " + Wording.plain(earlier) + " and " + Wording.plain(value) + "; kept the larger");
    }
}
