package org.freshet.ingest.history;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.freshet.analysis.ScreeningStage;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.ingest.history.HistoryTables.StoredSeries;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.events.ImportManifest;
import org.freshet.messaging.events.SeriesEvent;
import org.freshet.messaging.events.SeriesVersion;
import org.freshet.web.http.Problem;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Stores a list of observations within the caller's transaction, and sends each series that they change. */
public final class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);

    /** Bounds the histories in memory at one time. */
    private static final int SERIES_PER_STATEMENT = 500;

    private final Handle sql;
    private final HistoryTables tables;
    private final List<Observation> observations;
    private final @Nullable UUID importId;
    private final Map<SeriesId, List<Integer>> placesBySeries = new HashMap<>();
    private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    private final SortedMap<Integer, InvalidFieldException> refusals = new TreeMap<>();
    private final Map<String, Long> revisions = new HashMap<>();

    private Intake(Handle sql, List<Observation> observations, @Nullable UUID importId) {
        this.sql = sql;
        this.tables = new HistoryTables(sql);
        this.observations = observations;
        this.importId = importId;
    }

    /** With an import id, no region is computed from only some of the observations. */
    public static Intake store(Handle sql, List<Observation> observations, @Nullable UUID importId) {
        Intake intake = new Intake(sql, observations, importId);
        intake.storeAll();
        return intake;
    }

    public int count(Outcome outcome) {
        return counts.getOrDefault(outcome, 0);
    }

    /** The observations that contradict what is stored, by their place in the list. The others were stored. */
    public SortedMap<Integer, InvalidFieldException> refusals() {
        return refusals;
    }

    private void storeAll() {
        for (int i = 0; i < observations.size(); i++) {
            placesBySeries
                    .computeIfAbsent(observations.get(i).series(), unused -> new ArrayList<>())
                    .add(i);
        }
        if (importId != null && placesBySeries.size() > ImportManifest.MAX_SERIES) {
            throw Problem.of(413, "the request holds more than the limit of " + ImportManifest.MAX_SERIES + " series")
                    .exception();
        }
        List<StoredSeries> locked = tables.lock(placesBySeries.keySet());
        for (int from = 0; from < locked.size(); from += SERIES_PER_STATEMENT) {
            storeSome(locked.subList(from, Math.min(locked.size(), from + SERIES_PER_STATEMENT)));
        }
        if (importId != null) {
            Outbox.add(sql, List.of(new ImportManifest(importId, revisions).envelope()));
        }
    }

    private void storeSome(List<StoredSeries> some) {
        Map<StoredSeries, SeriesHistory> histories = tables.load(some);
        List<SeriesVersion> changed = new ArrayList<>();
        List<Envelope> events = new ArrayList<>();
        histories.forEach((stored, history) -> {
            SeriesVersion version = stored.version();
            Series before = history.series();
            Objects.requireNonNull(placesBySeries.get(version.series())).forEach(place -> apply(place, history));
            Series after = history.series();
            if (!after.equals(before)) {
                long revision = version.revision() + 1;
                version = new SeriesVersion(
                        after.id(), revision, importId == null ? version.importedRevision() : revision);
                changed.add(version);
                events.add(screen(version, after));
            }
            revisions.put(after.id().key(), version.revision());
        });
        tables.append(histories, importId);
        tables.update(changed);
        Outbox.add(sql, events);
    }

    private void apply(int place, SeriesHistory history) {
        try {
            counts.merge(history.apply(observations.get(place)), 1, Integer::sum);
        } catch (InvalidFieldException e) {
            refusals.put(place, e);
        }
    }

    private static Envelope screen(SeriesVersion version, Series series) {
        try {
            return new SeriesEvent(version, ScreeningStage.screen(series), null).envelope();
        } catch (RuntimeException e) {
            LOG.errorf(e, "Screening %s failed", series.id().key());
            return new SeriesEvent(version, null, "screening failed: " + e).envelope();
        }
    }
}
