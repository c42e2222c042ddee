package org.freshet.statistics.regions;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Ratios;

/**
 * A three-parameter family's curve of τ4 against τ3 under a pool's weights, beside the stations' own ratios. Under
 * L-moments this is the L-moment ratio diagram (Hosking 1990). The curve is interpolated in a table of shapes.
 */
public final class RatioDiagram {
    /** The curve is drawn this far beyond the stations, with a point at every step. */
    private static final double MARGIN = 0.05;

    private static final int POINTS_PER_UNIT = 50;

    /** A point of the curve. */
    public record Point(double t3, double t4) {}

    private final Pool pool;
    private final List<Ratios> stations;
    private final double least;
    private final double most;
    private final ShapeTable table;

    /**
     * Tabulates the family over the range of the stations' t3.
     *
     * @param stations the sample ratios of each station, finite and in the order of the pool
     * @throws IllegalArgumentException unless the family has three parameters
     */
    public RatioDiagram(Family family, Pool pool, List<Ratios> stations) {
        this.pool = pool;
        this.stations = List.copyOf(stations);
        var t3 = stations.stream().mapToDouble(Ratios::t3).summaryStatistics();
        least = t3.getMin() - MARGIN;
        most = t3.getMax() + MARGIN;
        table = new ShapeTable(family, pool, least, most);
    }

    /**
     * The curve of the stations' mean population ratios, on which the regional fit lies. It has a point at every
     * multiple of 0.02 in τ3, from 0.05 below the stations' lowest t3 to 0.05 above their highest, as far as the family
     * reaches.
     */
    public List<Point> curve() {
        ShapeTable.Curve curve = table.curve(Profile::t3, Profile::t4);
        return IntStream.rangeClosed((int) Math.ceil(least * POINTS_PER_UNIT), (int) Math.floor(most * POINTS_PER_UNIT))
                .mapToDouble(i -> (double) i / POINTS_PER_UNIT)
                .filter(curve::reaches)
                .mapToObj(t3 -> new Point(t3, curve.at(t3)))
                .toList();
    }

    /**
     * The average weighted distance, AWD, of Kroll and Vogel (2002): the mean of |t4 - τ4| weighted by record length,
     * with τ4 at each station's own t3 and under its own weights. Smaller is better. A station whose t3 the family
     * cannot reach is measured from the end of the curve.
     */
    public double averageWeightedDistance() {
        return pool.mean(i -> {
            ShapeTable.Curve own =
                    table.curve(p -> p.ofStation(i).t3(), p -> p.ofStation(i).t4());
            return Math.abs(stations.get(i).t4() - own.at(stations.get(i).t3()));
        });
    }
}
