package org.freshet.statistics.simulation;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Cuts repetitions into blocks of lanes. */
final class Blocks {
    /** Part of the definition of the random streams: changing it changes every simulated number. */
    static final int LANES = 256;

    /** The repetitions from first to first + count. All lanes are computed; those past the count are dropped. */
    record Block(int number, int first, int count) {}

    private Blocks() {}

    static void forEach(int repetitions, Consumer<Block> work) {
        IntStream.range(0, (repetitions + LANES - 1) / LANES).parallel().forEach(b -> {
            Checkpoint.pass();
            work.accept(new Block(b, b * LANES, Math.min(LANES, repetitions - b * LANES)));
        });
    }
}
