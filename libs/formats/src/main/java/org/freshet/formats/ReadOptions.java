package org.freshet.formats;

import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. A variable or duration picks its rows from a file that names some, and labels the
 * rows of a file that names none. A unit labels the rows that have none; nothing is converted.
 */
public record ReadOptions(
        @Nullable String variable,
        @Nullable String duration,
        @Nullable String unit) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null);

    public ReadOptions {
        variable = optionalName("variable", variable);
        duration = Durations.canonical(duration);
        unit = optionalName("unit", unit);
    }

    static @Nullable String optionalName(String field, @Nullable String text) {
        return text == null || text.isBlank() ? null : Names.checked(field, text);
    }
}
