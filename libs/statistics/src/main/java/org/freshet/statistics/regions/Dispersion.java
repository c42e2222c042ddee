package org.freshet.statistics.regions;

import java.util.List;
import org.freshet.statistics.moments.Ratios;

/**
 * How far the stations' ratios lie from the regional average, weighted by record length. These are V, V2 and V3 of
 * Hosking and Wallis (1997, equations 4.4, 4.6 and 4.7), from which the heterogeneity measures H follow. Below, w is a
 * station's share of all station-years, and Δ marks its ratio less the average.
 *
 * @param v1 the standard deviation of t, √(Σ w·Δt²)
 * @param v2 the mean distance in (t, t3), Σ w·√(Δt² + Δt3²)
 * @param v3 the mean distance in (t3, t4), Σ w·√(Δt3² + Δt4²)
 */
public record Dispersion(double v1, double v2, double v3) {

    /**
     * The dispersion of a region. All three measures are 0 for a single station.
     *
     * @param stations the sample ratios of each station, in the order of the pool
     */
    public static Dispersion of(Pool pool, List<Ratios> stations) {
        Ratios average = pool.average(stations);
        double v1 = 0;
        double v2 = 0;
        double v3 = 0;
        for (int i = 0; i < pool.size(); i++) {
            double t = stations.get(i).t() - average.t();
            double t3 = stations.get(i).t3() - average.t3();
            double t4 = stations.get(i).t4() - average.t4();
            v1 += pool.share(i) * t * t;
            v2 += pool.share(i) * Math.sqrt(t * t + t3 * t3);
            v3 += pool.share(i) * Math.sqrt(t3 * t3 + t4 * t4);
        }
        return new Dispersion(Math.sqrt(v1), v2, v3);
    }
}
