package org.freshet.report.jobs;

import java.util.Objects;
import java.util.Optional;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.messaging.events.AnswerEvent;
import org.freshet.web.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * An analysis that has been asked for.
 *
 * @param seriesRevision of the series behind an at-site analysis; null for any other
 * @param progress null until its work has begun
 * @param outcome null while it is open
 */
public record Job(
        String id,
        @Nullable Long seriesRevision,
        @Nullable Double progress,
        @Nullable AnswerEvent outcome) {
    /** The body of a 202. The state is {@code waiting} or {@code running}, and the progress runs from 0 to 1. */
    public record JobProgress(String id, String state, double progress) {}

    public JobProgress describe() {
        return new JobProgress(id, progress == null ? "waiting" : "running", Objects.requireNonNullElse(progress, 0.0));
    }

    /** The document as JSON, or nothing while the job is open. Throws the reason why there is none. */
    public Optional<String> answer() {
        if (outcome != null && outcome.problem() != null) {
            throw outcome.field() == null
                    ? Problem.of(500, outcome.problem()).exception()
                    : new InvalidFieldException(outcome.field(), outcome.problem());
        }
        return Optional.ofNullable(outcome).map(AnswerEvent::answer);
    }
}
