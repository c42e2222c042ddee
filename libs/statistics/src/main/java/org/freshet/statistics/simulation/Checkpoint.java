package org.freshet.statistics.simulation;

/**
 * Lets a program pause or stop a simulation. The simulations run in the fork-join pool from which they are called. If
 * that pool's threads implement this interface, they are asked every few milliseconds of work. No result depends on it.
 */
public interface Checkpoint {
    /** May block, to pause the simulation, or throw an unchecked exception, which ends it and reaches its caller. */
    void reached();

    /** Calls {@link #reached} if the current thread has it, and otherwise does nothing. */
    static void pass() {
        if (Thread.currentThread() instanceof Checkpoint supervised) {
            supervised.reached();
        }
    }
}
