package org.freshet.ingest.history;

import java.time.Instant;
import java.time.LocalDate;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.YearRule;
import org.jspecify.annotations.Nullable;

/**
 * One report of a year's maximum or, with a month, of a month's total.
 *
 * @param value null for a retraction
 */
public record Observation(
        SeriesId series,
        int year,
        @Nullable Integer month,
        @Nullable Double value,
        @Nullable String unit,
        @Nullable YearRule yearRule,
        @Nullable LocalDate date,
        @Nullable Instant issuedAt) {
    Observation measured(double newValue, String newUnit) {
        return new Observation(series, year, month, newValue, newUnit, yearRule, date, issuedAt);
    }

    Observation retracted() {
        return new Observation(series, year, month, null, null, null, date, issuedAt);
    }

    /** A correction that names no unit or rule keeps those of the value that it replaces. */
    Observation inheriting(@Nullable Observation held) {
        if (held == null || value == null) {
            return this;
        }
        return new Observation(
                series,
                year,
                month,
                value,
                unit == null ? held.unit : unit,
                yearRule == null ? held.yearRule : yearRule,
                date,
                issuedAt);
    }

    boolean tellsMoreThan(Observation held) {
        return differs(issuedAt, held.issuedAt)
                || differs(date, held.date)
                || differs(unit, held.unit)
                || differs(yearRule, held.yearRule);
    }

    private static boolean differs(@Nullable Object given, @Nullable Object held) {
        return given != null && !given.equals(held);
    }
}
