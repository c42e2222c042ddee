package org.freshet.regional.regions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.places.Rule;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.messaging.PlaceTable;
import org.freshet.regional.regions.RegionTable.RegionState;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Keeps the stations of the regions that are rules. Writers run inside {@code Refitter.change}. */
public final class RuledRegions {
    private final Handle sql;
    private @Nullable Map<String, Place> places;

    public RuledRegions(Handle sql) {
        this.sql = sql;
    }

    /**
     * After stations' attributes have changed, or series have come for the first time. A series counts as soon as a
     * manifest names it, so the stations of an import join together, and the region waits for their values.
     */
    public void follow(boolean placesChanged) {
        boolean newSeries = sql.execute("UPDATE series SET placed = true WHERE NOT placed") > 0;
        if (!placesChanged && !newSeries) {
            return;
        }
        RegionTable regions = new RegionTable(sql);
        for (RegionState state : regions.ruled()) {
            Region held = state.region();
            try {
                Region now = applied(held, Objects.requireNonNull(state.rule()));
                if (!now.stations().equals(held.stations())) {
                    regions.store(now);
                }
                regions.setTrouble(held.id(), null);
            } catch (InvalidFieldException e) {
                regions.setTrouble(held.id(), "The rule now takes too many stations: " + e.getMessage() + ".");
            }
        }
    }

    /** The region with the stations that meet the rule, and have a series of its variable and duration. */
    Region applied(Region region, Rule rule) {
        if (places == null) {
            places = PlaceTable.all(sql);
        }
        List<String> meeting = places.entrySet().stream()
                .filter(station -> rule.holds(station.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        Set<String> existing = sql.createQuery("SELECT key FROM series WHERE key = ANY (?)")
                .bindArray(
                        0,
                        String.class,
                        meeting.stream()
                                .map(station -> region.seriesOf(station).key())
                                .toList())
                .mapTo(String.class)
                .set();
        return region.withStations(meeting.stream()
                .filter(station -> existing.contains(region.seriesOf(station).key()))
                .toList());
    }
}
