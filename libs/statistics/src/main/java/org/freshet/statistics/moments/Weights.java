package org.freshet.statistics.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freshet.statistics.distributions.Distribution;
import org.jspecify.annotations.Nullable;

/** What a {@link Method} does to one station's sample, and to the distribution behind it. */
public final class Weights {
    private final int n;
    private final Weighting weighting;
    private final double[][] onSample;
    private final double[] sums;

    Weights(int n, Weighting weighting) {
        this.n = n;
        this.weighting = weighting;
        this.onSample = weighting.onSample(n);
        this.sums = Stream.of(onSample)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .map(sum -> Math.abs(sum - Math.rint(sum)) < 1e-12 ? Math.rint(sum) : sum)
                .toArray();
    }

    public int recordLength() {
        return n;
    }

    /** The weight in a moment (0 for l1) of the value with this rank (0 for the smallest). */
    public double weight(int order, int rank) {
        return onSample[order][rank];
    }

    /** A moment of a sample of ones: 1 for l1 and 0 for the others, except under PL-WANG. */
    public double sum(int order) {
        return sums[order];
    }

    /** Whether these are the weights of ordinary L-moments, which alone have an l5. */
    public boolean isOrdinary() {
        return weighting.equals(TrimmedWeighting.ORDINARY);
    }

    /** The sample moments of values in any order. */
    public Moments of(double[] values) {
        if (values.length != n) {
            throw new IllegalArgumentException("weights for " + n + " values were given " + values.length);
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // Measuring from the median keeps l2 to l4 exact where the values are large and close together.
        double median = sorted[n / 2];
        double[] l = new double[onSample.length];
        for (int r = 0; r < l.length; r++) {
            for (int i = 0; i < n; i++) {
                l[r] += onSample[r][i] * (sorted[i] - median);
            }
            l[r] += sums[r] * median;
        }
        return new Moments(l[0], l[1], l[2], l[3], l.length > 4 ? l[4] : null);
    }

    /** The population moments. */
    public Moments of(Distribution distribution) {
        return new PopulationMoments(List.of(this)).of(distribution).get(0);
    }

    /** Whether the two give every distribution the same population moments. */
    public boolean sharesPopulationWith(Weights other) {
        return weighting.equals(other.weighting);
    }

    Weighting weighting() {
        return weighting;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Weights that && n == that.n && weighting.equals(that.weighting);
    }

    @Override
    public int hashCode() {
        return Objects.hash(n, weighting);
    }
}
