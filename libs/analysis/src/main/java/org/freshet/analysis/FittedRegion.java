package org.freshet.analysis;

import java.util.List;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Result;
import org.freshet.statistics.simulation.Gauge;

/**
 * A result that still lacks its accuracy, with what the simulation needs beside it.
 *
 * @param gauges when each station that takes part has values
 */
public record FittedRegion(Result result, List<Gauge> gauges) {
    /** About how many bytes its simulation holds at once. */
    public long simulationBytes() {
        Settings settings = result.provenance().settings();
        long fits = result.methods().values().stream()
                .mapToLong(method -> method.fits().size())
                .sum();
        return settings.repetitions()
                * (10L * result.stations().size()
                        + 40 * fits
                        + 48L * settings.returnPeriods().size());
    }
}
