package org.freshet.statistics.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The distributions that Freshet fits, with their parameters in the order and signs of Hosking and Wallis (1997,
 * appendix). {@link Distribution} gives the formulas.
 */
public enum Family {
    /** Generalised extreme value: ξ, α, k. */
    GEV(3, "generalised extreme value"),
    /** Generalised logistic: ξ, α, k. */
    GLO(3, "generalised logistic"),
    /** Generalised normal, the three-parameter lognormal: ξ, α, k. */
    GNO(3, "generalised normal"),
    /** Generalised Pareto: ξ, α, k. */
    GPA(3, "generalised Pareto"),
    /** Pearson type III: mean, standard deviation, skew. */
    PE3(3, "Pearson type III"),
    /** Kappa: ξ, α, k, h. */
    KAP(4, "kappa"),
    /** Wakeby: ξ, α, β, γ, δ. */
    WAK(5, "Wakeby"),
    /** Gumbel: ξ, α. */
    GUM(2, "Gumbel"),
    /** Exponential: ξ, α. */
    EXP(2, "exponential"),
    /** Logistic: ξ, α. */
    LOG(2, "logistic"),
    /** Normal: mean, standard deviation. */
    NOR(2, "normal");

    private static final List<Family> CANDIDATES =
            Stream.of(values()).filter(family -> family.parameterCount == 3).toList();

    private final int parameterCount;
    private final String title;

    Family(int parameterCount, String title) {
        this.parameterCount = parameterCount;
        this.title = title;
    }

    /** Its name in a sentence, such as "generalised logistic". */
    public String title() {
        return title;
    }

    /** Also the number of moments that a fit matches. */
    public int parameterCount() {
        return parameterCount;
    }

    /** The three-parameter distributions among which Z selects. */
    public static List<Family> candidates() {
        return CANDIDATES;
    }

    /**
     * By its name, in any case; LN3 is GNO.
     *
     * @throws IllegalArgumentException for any other name
     */
    public static Family parse(String name) {
        String wanted = name.equalsIgnoreCase("LN3") ? "GNO" : name;
        return Stream.of(values())
                .filter(family -> family.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "must be one of " + List.of(values()) + ", but is '" + name + "'"));
    }

    /** As {@link #of(double...)}, for a list such as {@link Distribution#parameters}. */
    public Distribution of(List<Double> parameters) {
        return of(parameters.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /**
     * The member with these parameters.
     *
     * @throws IllegalArgumentException unless the family {@linkplain #admits admits} them
     */
    public Distribution of(double... p) {
        if (!admits(p)) {
            throw new IllegalArgumentException(
                    Arrays.toString(p) + " are not the " + parameterCount + " parameters of a " + this);
        }
        return switch (this) {
            case GUM, EXP, LOG, NOR -> new Generalised(this, p[0], p[1], 0, 0);
            case GEV, GLO, GNO, GPA -> new Generalised(this, p[0], p[1], p[2], 0);
            case KAP -> new Generalised(this, p[0], p[1], p[2], p[3]);
            case PE3 -> new PearsonThree(p[0], p[1], p[2]);
            case WAK -> new Wakeby(p[0], p[1], p[2], p[3], p[4]);
        };
    }

    /**
     * Whether these are the parameters of a member. They must be finite and of the right number, with a positive scale,
     * which is the second. Wakeby needs instead that none of γ, α + γ and β + δ is negative, and that its quantile
     * function rises. A member need not have a finite mean.
     */
    public boolean admits(double... p) {
        return p.length == parameterCount
                && Arrays.stream(p).allMatch(Double::isFinite)
                && (this == WAK ? Wakeby.isValid(p[1], p[2], p[3], p[4]) : p[1] > 0);
    }
}
