package org.freshet.analysis.result;

import org.freshet.analysis.region.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a result was made from.
 *
 * @param inputDigest SHA-256 of the stations' data and the settings
 * @param correlation between stations, as used in the accuracy simulation
 * @param spread as used in the accuracy simulation of the selected method
 */
public record Provenance(
        String inputDigest,
        Settings settings,
        @Nullable Double correlation,
        @Nullable Double spread,
        String release) {}
