package org.freshet.web.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import org.freshet.analysis.options.Spelling;
import org.freshet.analysis.text.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * An error in the form of RFC 9457.
 *
 * @param field the first field at fault, which {@code errors} repeats
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field,
        List<Fault> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** As many faults as a person will read. */
    public static final int MAX_FAULTS = 100;

    /**
     * One thing wrong with the input.
     *
     * @param index the place in a JSON array, from 0
     * @param row the row of a file, from 1
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Fault(
            @Nullable Integer index,
            @Nullable Long row,
            @Nullable String field,
            String message) {
        public Fault {
            message = Spelling.forQuery(message);
        }

        public static Fault of(@Nullable Integer index, InvalidFieldException cause) {
            return new Fault(index, null, cause.field(), cause.field() + " " + cause.problem());
        }

        String located() {
            if (index != null) {
                return "at index " + index + ": " + message;
            }
            return row == null ? message : "row " + row + ": " + message;
        }
    }

    public static Problem of(int status, String detail) {
        return of(status, detail, List.of());
    }

    /** A problem with at least one fault. */
    public static Problem of(int status, List<Fault> faults) {
        String more = faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "";
        return of(
                status,
                faults.get(0).located() + more,
                faults.stream().limit(MAX_FAULTS).toList());
    }

    private static Problem of(int status, String detail, List<Fault> faults) {
        Status known = Status.fromStatusCode(status);
        String field = faults.isEmpty() ? null : faults.get(0).field();
        return new Problem(
                "about:blank",
                known == null ? "Error" : known.getReasonPhrase(),
                status,
                Spelling.forQuery(detail),
                field,
                faults);
    }

    public ProblemException exception() {
        return new ProblemException(this);
    }
}
