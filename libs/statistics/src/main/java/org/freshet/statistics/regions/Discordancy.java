package org.freshet.statistics.regions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.statistics.distribution.FDistribution;
import org.freshet.statistics.moments.Ratios;

/**
 * The discordancy measure of Hosking and Wallis (1997, section 3.2.3). For each of N stations D = (N/3) dᵀA⁻¹d, where d
 * is its (t, t3, t4) less the unweighted mean and A = Σ d dᵀ. The values of D average to 1.
 *
 * @param values D for each station, in the order given
 * @param critical the value above which a station is discordant, at the 10% level (section 3.2.4): min(3,
 *     (N - 1)Z/(N - 4 + 3Z)), where Z is the upper 0.1/N point of F(3, N - 4)
 */
public record Discordancy(List<Double> values, double critical) {
    public static final int FEWEST_STATIONS = 5;

    /** The ratios are of order 1 and good to about 1e-15, so a smaller spread in any direction is rounding error. */
    private static final double SINGULAR = 1e-10;

    /**
     * Measures each station against all of them. Record lengths play no part.
     *
     * @param stations their ratios, all finite
     * @return the measures; empty for fewer than five stations, or where their ratios lie in one plane
     */
    public static Optional<Discordancy> of(List<Ratios> stations) {
        int n = stations.size();
        if (n < FEWEST_STATIONS) {
            return Optional.empty();
        }
        RealMatrix deviations = new Array2DRowRealMatrix(
                stations.stream().map(r -> new double[] {r.t(), r.t3(), r.t4()}).toArray(double[][]::new));
        for (int j = 0; j < 3; j++) {
            double mean = Arrays.stream(deviations.getColumn(j)).sum() / n;
            deviations.setColumnVector(j, deviations.getColumnVector(j).mapSubtract(mean));
        }
        // With the deviations as USVᵀ, dᵀA⁻¹d is the squared length of the station's row of U.
        SingularValueDecomposition svd = new SingularValueDecomposition(deviations);
        if (!(svd.getSingularValues()[2] > SINGULAR)) {
            return Optional.empty();
        }
        List<Double> values = IntStream.range(0, n)
                .mapToObj(svd.getU()::getRowVector)
                .map(row -> n / 3.0 * row.dotProduct(row))
                .toList();
        return Optional.of(new Discordancy(values, criticalValue(n)));
    }

    static double criticalValue(int n) {
        double z = FDistribution.of(3, n - 4).inverseSurvivalProbability(0.1 / n);
        return Math.min(3, (n - 1) * z / (n - 4 + 3 * z));
    }
}
