package org.freshet.statistics.ungauged;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The mean logarithm of the nearest gauges' indices, weighted by the inverse square of their distance. */
public final class DistanceWeighting {
    public static final int FEWEST_GAUGES = 4;

    private static final int NEIGHBOURS = 12;

    /** Gauges that nearly coincide share the weight, and none divides by zero. */
    private static final double SOFTENING_KM = 1;

    private DistanceWeighting() {}

    public static IndexEstimate predict(List<Position> gauges, double[] indices, Position target) {
        double squares = IntStream.range(0, indices.length)
                .mapToDouble(i -> Math.pow(Math.log(indices[i]) - meanLog(gauges, indices, gauges.get(i), i), 2))
                .sum();
        double error = Math.sqrt(squares / indices.length);
        return new IndexEstimate(Math.exp(meanLog(gauges, indices, target, -1)), error, indices.length - 1, error);
    }

    private static double meanLog(List<Position> gauges, double[] indices, Position target, int leftOut) {
        double[] distances = gauges.stream().mapToDouble(target::kilometresTo).toArray();
        double weights = 0;
        double sum = 0;
        for (int i : IntStream.range(0, indices.length)
                .filter(k -> k != leftOut)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distances[k]))
                .limit(NEIGHBOURS)
                .toList()) {
            double weight = 1 / (distances[i] * distances[i] + SOFTENING_KM * SOFTENING_KM);
            weights += weight;
            sum += weight * Math.log(indices[i]);
        }
        return sum / weights;
    }
}
