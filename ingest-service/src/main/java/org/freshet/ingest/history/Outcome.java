package org.freshet.ingest.history;

/** What an observation did to its series. */
public enum Outcome {
    /** The year or month had no value. */
    NEW,
    /** A correction or a retraction. */
    CHANGED,
    SAME,
    /** Issued before what is held. It goes into the history and changes nothing. */
    OUTDATED
}
