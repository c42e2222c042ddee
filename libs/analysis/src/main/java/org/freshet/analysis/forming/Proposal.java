package org.freshet.analysis.forming;

import java.util.List;
import java.util.Map;
import org.freshet.analysis.pooling.Exclusion;
import org.freshet.analysis.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Regions for a person to judge.
 *
 * @param unassigned the stations that fit nowhere, or cannot be placed
 * @param homogeneousShare of all the stations, those in regions that pass
 * @param method that of each region's figures
 */
public record Proposal(
        List<Group> regions,
        List<Exclusion> unassigned,
        double homogeneousShare,
        List<Warning> warnings,
        String method,
        Criteria criteria) {
    /**
     * One region.
     *
     * @param homogeneous whether H1 is below the limit under every method of the settings
     * @param distribution the one with the lowest |Z|
     */
    public record Group(
            String id,
            List<String> stations,
            int stationYears,
            boolean homogeneous,
            @Nullable Double h1,
            @Nullable Double h2,
            @Nullable Double h3,
            Map<String, Double> z,
            @Nullable String distribution,
            List<Member> sites) {}

    /** A station in its region. H1 without it is null in a region of two, or of over 500. */
    public record Member(
            String station,
            int n,
            @Nullable Double discordancy,
            boolean discordant,
            @Nullable Double h1Without) {}
}
