package org.freshet.simulation;

import java.util.List;
import java.util.Optional;
import org.freshet.messaging.Envelope;

/** What a record asks of this service. */
interface Task {
    /** Of its region or job. A task waits for the one before it with the same key. */
    String key();

    /** Rises with each task of a key. */
    long rank();

    boolean isSmall();

    /** About how much memory its work holds at once. */
    long bytes();

    /** Whether nobody could want the earlier task's outcome any more, even as a stopgap. */
    boolean cancels(Task earlier);

    /** The events to send. It runs under the scheduler, and a failure of its own becomes one of them. */
    List<Envelope> work();

    /** The event that tells how far the work is, if anybody wants to know. */
    default Optional<Envelope> progress(double share) {
        return Optional.empty();
    }
}
