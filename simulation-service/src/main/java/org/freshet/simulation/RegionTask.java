package org.freshet.simulation;

import java.util.List;
import java.util.Optional;
import org.freshet.analysis.accuracy.AccuracyStage;
import org.freshet.analysis.pooling.FittedRegion;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.events.FitEvent;
import org.freshet.statistics.simulation.Checkpoint;
import org.jboss.logging.Logger;

/** Simulates a revision's accuracy, or passes a deletion on. */
record RegionTask(FitEvent event) implements Task {
    private static final Logger LOG = Logger.getLogger(RegionTask.class);

    @Override
    public String key() {
        return "region " + event.region();
    }

    @Override
    public long rank() {
        return event.revision();
    }

    @Override
    public boolean isSmall() {
        return fit().map(fit -> fit.cost().isSmall()).orElse(true);
    }

    @Override
    public long bytes() {
        return fit().map(FittedRegion::simulationBytes)
                .filter(bytes -> bytes <= Backlog.MAX_WORKING_BYTES)
                .orElse(0L);
    }

    @Override
    public boolean cancels(Task earlier) {
        return !(earlier instanceof RegionTask other)
                || !fit().map(FittedRegion::region).equals(other.fit().map(FittedRegion::region));
    }

    @Override
    public List<Envelope> work() {
        return List.of(
                fit().map(this::assess).orElseGet(() -> event.assessed(null).envelope()));
    }

    private Optional<FittedRegion> fit() {
        return Optional.ofNullable(event.fit());
    }

    private Envelope assess(FittedRegion fit) {
        // Running out of memory would end the process, and the next one would take the same region.
        if (fit.simulationBytes() > Backlog.MAX_WORKING_BYTES) {
            return failed(
                    fit,
                    "The simulation needs " + (fit.simulationBytes() >> 20)
                            + " MiB, above the limit of half the simulation service's heap. Use fewer repetitions, or give the service more and change the seed.");
        }
        try {
            return event.assessed(AccuracyStage.assess(fit)).envelope();
        } catch (RuntimeException | OutOfMemoryError e) {
            // Work that is being stopped ends here.
            Checkpoint.pass();
            LOG.errorf(e, "Simulating %s failed", event.region());
            return failed(fit, "The accuracy could not be simulated: " + e);
        }
    }

    private Envelope failed(FittedRegion fit, String reason) {
        return event.assessed(AccuracyStage.assess(fit.failed(reason))).envelope();
    }
}
