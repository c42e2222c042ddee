package org.freshet.statistics.regions;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Ratios;

/** A three-parameter family's curve of τ4 against τ3 under a pool's weights, beside the stations' own ratios. */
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

    public RatioDiagram(Family family, Pool pool, List<Ratios> stations) {
        this.pool = pool;
        this.stations = List.copyOf(stations);
        var t3 = stations.stream().mapToDouble(Ratios::t3).summaryStatistics();
        least = t3.getMin() - MARGIN;
        most = t3.getMax() + MARGIN;
        table = new ShapeTable(family, pool, least, most);
    }

    /** The curve of the stations' mean population ratios, on which the regional fit lies, as far as it exists. */
    public List<Point> curve() {
        ShapeTable.Curve curve = table.curve(Profile::t3, Profile::t4);
        return IntStream.rangeClosed((int) Math.ceil(least * POINTS_PER_UNIT), (int) Math.floor(most * POINTS_PER_UNIT))
                .mapToDouble(i -> (double) i / POINTS_PER_UNIT)
                .filter(curve::reaches)
                .mapToObj(t3 -> new Point(t3, curve.at(t3)))
                .toList();
    }

    /**
     * AWD: the weighted mean of |t4 - τ4|, with τ4 at each station's own t3 and under its own weights. A station whose
     * t3 the family cannot reach is measured from the end of the curve.
     */
    public double averageWeightedDistance() {
        return pool.mean(i -> {
            ShapeTable.Curve own =
                    table.curve(p -> p.ofStation(i).t3(), p -> p.ofStation(i).t4());
            return Math.abs(stations.get(i).t4() - own.at(stations.get(i).t3()));
        });
    }
}
