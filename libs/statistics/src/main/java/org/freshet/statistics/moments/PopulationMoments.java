package org.freshet.statistics.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Probability;

/**
 * Integrates a distribution against several sets of weights at once, evaluating each quantile only once.
 *
 * <p>Each moment is the integral over F of the quantile function times a weight function, by double-exponential
 * quadrature (Takahasi and Mori 1974). It is good to about 1e-9 for a shape k down to -0.97. Heavier tails lose
 * accuracy, and a moment that does not exist is not detected. An instance may be shared between threads.
 */
public final class PopulationMoments {
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Integrand(int rule, double[][] weights) {}

    private final List<Quadrature> rules = new ArrayList<>();
    private final List<Integrand> integrands = new ArrayList<>();

    /**
     * Prepares the nodes and weights of the quadrature, which then serve any number of distributions.
     *
     * @throws java.util.NoSuchElementException if the list is empty
     */
    public PopulationMoments(List<Weights> weights) {
        List<Quadrature.Grid> grids =
                weights.stream().map(w -> w.weighting().grid()).toList();
        int finest = grids.stream().mapToInt(Quadrature.Grid::density).max().orElseThrow();
        List<Double> starts =
                grids.stream().map(Quadrature.Grid::from).distinct().toList();
        starts.forEach(from -> rules.add(Quadrature.on(new Quadrature.Grid(from, finest))));
        for (int i = 0; i < weights.size(); i++) {
            int rule = starts.indexOf(grids.get(i).from());
            integrands.add(
                    new Integrand(rule, rules.get(rule).weightsOf(weights.get(i).weighting())));
        }
    }

    /** The moments λ1 to λ4 under each set of weights, in their order. None has an l5. */
    public List<Moments> of(Distribution distribution) {
        return integrate(rule -> rule.quantiles(distribution));
    }

    /** As {@link #of}, for any quantile function. */
    public List<Moments> ofQuantiles(ToDoubleFunction<Probability> quantile) {
        return integrate(rule -> rule.compute(quantile));
    }

    private List<Moments> integrate(Function<Quadrature, double[]> atNodes) {
        double[][] quantiles = new double[rules.size()][];
        Arrays.setAll(quantiles, i -> atNodes.apply(rules.get(i)));
        List<Moments> moments = new ArrayList<>(integrands.size());
        for (Integrand integrand : integrands) {
            double[] x = quantiles[integrand.rule()];
            double[][] w = integrand.weights();
            double l1 = 0;
            double l2 = 0;
            double l3 = 0;
            double l4 = 0;
            for (int i = 0; i < x.length; i++) {
                l1 += w[0][i] * x[i];
                l2 += w[1][i] * x[i];
                l3 += w[2][i] * x[i];
                l4 += w[3][i] * x[i];
            }
            moments.add(new Moments(l1, l2, l3, l4, null));
        }
        return moments;
    }
}
