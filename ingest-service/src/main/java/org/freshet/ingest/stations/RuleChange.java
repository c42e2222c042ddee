package org.freshet.ingest.stations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.freshet.web.http.Fields;
import org.jspecify.annotations.Nullable;

/** How one series' days are to become maxima. A rule or completeness that is left out stays as it is. */
record RuleChange(
        @Nullable String variable,
        @Nullable String duration,
        @Nullable String yearRule,
        @Nullable Double completeness) {
    static RuleChange read(JsonNode json) {
        Fields fields = new Fields("body", json).only(List.of("yearRule", "completeness", "variable", "duration"));
        Double completeness = fields.number("completeness");
        if (completeness != null && (completeness <= 0 || completeness > 1)) {
            throw Fields.wrong("completeness", "a share above 0 and up to 1, such as 0.9", completeness);
        }
        return new RuleChange(fields.text("variable"), fields.name("duration"), fields.name("yearRule"), completeness);
    }
}
