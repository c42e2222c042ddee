package org.freshet.ingest.history;

import java.time.Instant;
import java.time.LocalDate;
import org.freshet.analysis.series.SeriesId;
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
        @Nullable LocalDate date,
        @Nullable Instant issuedAt) {}
