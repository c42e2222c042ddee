package org.freshet.statistics.regions;

import java.util.List;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Ratios;

/** AWD: the weighted mean of |t4 - τ4|, with τ4 that of the distribution at each station's own t3. */
public final class WeightedDistance {
    private WeightedDistance() {}

    /** A station whose t3 the family cannot reach is measured from the end of the family's curve. */
    public static double of(Family family, Pool pool, List<Ratios> stations) {
        var t3 = stations.stream().mapToDouble(Ratios::t3).summaryStatistics();
        ShapeTable table = new ShapeTable(family, pool, t3.getMin(), t3.getMax());
        return pool.mean(i -> {
            ShapeTable.Stencil stencil =
                    new ShapeTable.Stencil(table.column(p -> p.ofStation(i).t3()));
            stencil.moveTo(stations.get(i).t3());
            return Math.abs(stations.get(i).t4()
                    - stencil.of(table.column(p -> p.ofStation(i).t4())));
        });
    }
}
