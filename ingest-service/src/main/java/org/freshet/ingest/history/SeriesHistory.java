package org.freshet.ingest.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.jspecify.annotations.Nullable;

/** A series with all that was reported for it. This class alone decides what a new report does. */
public final class SeriesHistory {
    private final SeriesId id;
    private final SortedMap<Integer, Period> periods = new TreeMap<>();
    private final List<Entry> added = new ArrayList<>();

    /** A row of the history. Versions count from 1 within a year or month. */
    record Entry(int version, Observation observation, boolean outdated) {}

    private static final class Period {
        int versions;

        @Nullable
        Observation current;

        /** Of all reports, so that one without issuedAt does not let an old one back in. */
        Instant latestIssue = Instant.MIN;

        final List<Observation> issued = new ArrayList<>();
    }

    SeriesHistory(SeriesId id) {
        this.id = id;
    }

    /** Takes stored entries, in the order of their versions. */
    void restore(Entry entry) {
        Observation report = entry.observation();
        Period period = period(report);
        period.versions = entry.version();
        if (!entry.outdated()) {
            period.current = report;
        }
        Instant issuedAt = report.issuedAt();
        if (issuedAt != null) {
            period.issued.add(report);
            period.latestIssue = issuedAt.isAfter(period.latestIssue) ? issuedAt : period.latestIssue;
        }
    }

    /** Throws an {@link InvalidFieldException}, and changes nothing, if the unit or the kind is not the series'. */
    Outcome apply(Observation report) {
        checkKind(report);
        Period period = period(report);
        Instant issuedAt = report.issuedAt();
        if (issuedAt != null && issuedAt.isBefore(period.latestIssue)) {
            if (period.issued.stream().noneMatch(o -> issuedAt.equals(o.issuedAt()) && sameValue(o, report))) {
                add(report, true);
            }
            return Outcome.OUTDATED;
        }
        Observation held = period.current;
        Observation next = new Observation(
                id, report.year(), report.month(), report.value(), unitFor(report, held), report.date(), issuedAt);
        if (held == null || held.value() == null) {
            if (held == null || next.value() != null || tellsMore(next, held)) {
                add(next, false);
            }
            return next.value() == null ? Outcome.SAME : Outcome.NEW;
        }
        boolean same = sameValue(held, next) && (next.unit() == null || unit() != null);
        if (!same || tellsMore(next, held)) {
            add(next, false);
        }
        return same ? Outcome.SAME : Outcome.CHANGED;
    }

    public Series series() {
        List<Maximum> maxima = new ArrayList<>();
        standing().forEach(o -> maxima.add(new Maximum(o.year(), o.month(), Objects.requireNonNull(o.value()))));
        return new Series(id, unit(), maxima);
    }

    /** What {@link #apply} has added to the history. */
    List<Entry> added() {
        return added;
    }

    /** Like the unit, the kind belongs to the standing values: a series that is wholly retracted takes either. */
    private void checkKind(Observation report) {
        boolean monthly = report.month() != null;
        if (standing().limit(1).anyMatch(held -> (held.month() != null) != monthly)) {
            String problem = monthly
                    ? "is given, but this series of station %s holds annual maxima"
                    : "is missing, but this series of station %s holds monthly totals";
            throw new InvalidFieldException(
                    "month", problem.formatted(id.station()) + "; use another variable for the other kind");
        }
    }

    /** The unit belongs to the standing values, so retracting the only one that named it takes it back too. */
    private @Nullable String unit() {
        return standing()
                .map(Observation::unit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable String unitFor(Observation report, @Nullable Observation held) {
        if (report.value() == null) {
            return null;
        }
        String given = report.unit();
        if (given == null) {
            return held == null ? null : held.unit();
        }
        String unit = unit();
        if (unit != null && !unit.equalsIgnoreCase(given)) {
            throw new InvalidFieldException(
                    "unit", "is '" + given + "', but station " + id.station() + " has its series in '" + unit + "'");
        }
        return unit == null ? given : unit;
    }

    private Stream<Observation> standing() {
        return periods.values().stream().map(period -> period.current).filter(o -> o != null && o.value() != null);
    }

    private void add(Observation report, boolean outdated) {
        Entry entry = new Entry(period(report).versions + 1, report, outdated);
        restore(entry);
        added.add(entry);
    }

    private Period period(Observation report) {
        int place = 13 * report.year() + Objects.requireNonNullElse(report.month(), 0);
        return periods.computeIfAbsent(place, unused -> new Period());
    }

    private static boolean sameValue(Observation a, Observation b) {
        return Objects.equals(a.value(), b.value());
    }

    private static boolean tellsMore(Observation next, Observation held) {
        return differs(next.issuedAt(), held.issuedAt())
                || differs(next.date(), held.date())
                || differs(next.unit(), held.unit());
    }

    private static boolean differs(@Nullable Object given, @Nullable Object held) {
        return given != null && !given.equals(held);
    }
}
