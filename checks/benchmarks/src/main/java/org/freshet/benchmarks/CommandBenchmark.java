package org.freshet.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** The whole process, from the shell's point of view. */
final class CommandBenchmark {
    private CommandBenchmark() {}

    static void run() throws IOException, InterruptedException {
        List<String> analyse = List.of(
                "./freshet", "analyse", Workloads.file(Workloads.HOUSTON).toString());
        Commands.output(analyse); // builds, if need be
        double ours = Commands.medianSeconds(analyse, 7);
        Table.start("Work", "Freshet", "lmomRFA", "Faster by");
        OptionalDouble theirs = Peer.INSTALLED
                ? OptionalDouble.of(Commands.medianSeconds(Peer.command(Workloads.HOUSTON, "both"), 1))
                : OptionalDouble.empty();
        KernelTables.row("`freshet analyse`, Houston, whole process", ours, theirs);
    }
}
