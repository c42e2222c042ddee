package org.freshet.analysis.region;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Names;
import org.jspecify.annotations.Nullable;

/** A station, or one of its years, that a person has excluded from a region, and why. */
public record Omission(
        String station,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer year,
        String reason) {
    public Omission {
        station = Names.checked("station", station);
        reason = Names.sentence("reason", reason);
        if (year != null) {
            Maximum.checkYear(year);
        }
    }

    /** "007" or "007 in 1990". */
    public String subject() {
        return station + (year == null ? "" : " in " + year);
    }
}
