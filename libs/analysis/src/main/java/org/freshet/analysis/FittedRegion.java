package org.freshet.analysis;

import java.util.List;
import org.freshet.analysis.result.Result;
import org.freshet.statistics.simulation.Gauge;

/**
 * A result that still lacks its accuracy, with what the simulation needs beside it.
 *
 * @param gauges when each station that takes part has values
 */
public record FittedRegion(Result result, List<Gauge> gauges) {}
