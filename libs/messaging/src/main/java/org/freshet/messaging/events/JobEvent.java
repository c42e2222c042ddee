package org.freshet.messaging.events;

import org.freshet.analysis.questions.Question;
import org.freshet.analysis.text.Names;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** Asks the simulation service a question. Without one, nobody waits for the job's answer any more. */
public record JobEvent(String id, @Nullable Question question) {
    public JobEvent {
        id = Names.checked("id", id);
    }

    public Envelope envelope() {
        return Envelope.of(Topic.JOBS, id, this);
    }
}
