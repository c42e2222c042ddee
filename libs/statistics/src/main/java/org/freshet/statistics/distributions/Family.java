package org.freshet.statistics.distributions;

import java.util.Arrays;
import java.util.List;

/** The distributions that Freshet fits, with their parameters in Hosking's order. */
public enum Family {
    /** Generalised extreme value: ξ, α, k. */
    GEV(3),
    /** Generalised logistic: ξ, α, k. */
    GLO(3),
    /** Generalised normal, the three-parameter lognormal: ξ, α, k. */
    GNO(3),
    /** Generalised Pareto: ξ, α, k. */
    GPA(3),
    /** Pearson type III: mean, standard deviation, skew. */
    PE3(3),
    /** Kappa: ξ, α, k, h. */
    KAP(4);

    private final int parameterCount;

    Family(int parameterCount) {
        this.parameterCount = parameterCount;
    }

    public int parameterCount() {
        return parameterCount;
    }

    /** The three-parameter distributions among which Z selects. */
    public static List<Family> candidates() {
        return List.of(GEV, GLO, GNO, GPA, PE3);
    }

    /** A distribution that can be a region's growth curve, by its name in any case. */
    public static Family parseRegional(String name) {
        String wanted = name.equalsIgnoreCase("LN3") ? "GNO" : name;
        return candidates().stream()
                .filter(family -> family.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("must be one of " + candidates() + ", but is '" + name + "'"));
    }

    public Distribution of(List<Double> parameters) {
        return of(parameters.stream().mapToDouble(Double::doubleValue).toArray());
    }

    public Distribution of(double... p) {
        if (p.length != parameterCount || !Arrays.stream(p).allMatch(Double::isFinite) || !(p[1] > 0)) {
            throw new IllegalArgumentException(this + " takes " + parameterCount
                    + " finite parameters with a positive scale, not " + Arrays.toString(p));
        }
        return switch (this) {
            case GEV, GLO, GNO, GPA -> new Generalised(this, p[0], p[1], p[2], 0);
            case KAP -> new Generalised(this, p[0], p[1], p[2], p[3]);
            case PE3 -> new PearsonThree(p[0], p[1], p[2]);
        };
    }
}
