package org.freshet.formats;

import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.Names;
import org.freshet.analysis.series.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. A variable or duration picks its rows from a file that names some, and labels the
 * rows of a file that names none. A unit labels the rows that have none; nothing is converted.
 *
 * @param sample whether the rows are annual maxima or monthly totals
 * @param regionColumn the column that sorts the stations into groups
 */
public record ReadOptions(
        @Nullable String variable,
        @Nullable String duration,
        @Nullable String unit,
        Sample sample,
        @Nullable String regionColumn) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null);

    public ReadOptions {
        variable = optionalName("variable", variable);
        duration = Durations.canonical(duration);
        unit = optionalName("unit", unit);
    }

    public ReadOptions(@Nullable String variable, @Nullable String duration, @Nullable String unit) {
        this(variable, duration, unit, Sample.ANNUAL, null);
    }

    static @Nullable String optionalName(String field, @Nullable String text) {
        return text == null || text.isBlank() ? null : Names.checked(field, text);
    }
}
