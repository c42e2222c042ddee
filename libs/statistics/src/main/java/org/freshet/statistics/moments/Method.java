package org.freshet.statistics.moments;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A kind of moments. Everything downstream sees only the {@link Weights} that it gives. */
public final class Method {
    /** L-moments. */
    public static final Method L = trimmed("L", 0, 0);

    /** Partial L-moments, held against their exact expectation. */
    public static final Method PL = partial("PL", PartialWeighting::new);

    /** The weighting for a sample of n values of which some are censored. */
    private interface Rule {
        Weighting of(int n, int censored);
    }

    private final String name;
    private final boolean censors;
    private final int smallestSample;
    private final Rule rule;

    private Method(String name, boolean censors, int smallestSample, Rule rule) {
        this.name = name;
        this.censors = censors;
        this.smallestSample = smallestSample;
        this.rule = rule;
    }

    private static Method trimmed(String name, int smallest, int largest) {
        return new Method(
                name, false, 4 + smallest + largest, (n, censored) -> new TrimmedWeighting(smallest, largest));
    }

    private static Method partial(String name, Rule rule) {
        return new Method(
                name, true, 4, (n, censored) -> censored == 0 ? new TrimmedWeighting(0, 0) : rule.of(n, censored));
    }

    /** By its name, in any case. */
    public static Method parse(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "L" -> L;
            case "PL" -> PL;
            default -> throw new IllegalArgumentException("must name L or PL, but names '" + text + "'");
        };
    }

    public String name() {
        return name;
    }

    /** The weights for a sample of n values. Only partial moments use the count of censored ones. */
    public Weights weights(int n, int censored) {
        return new Weights(n, rule.of(n, censored));
    }

    /** Whether the smallest values of a censored sample are left out. */
    public boolean censors() {
        return censors;
    }

    /** The fewest uncensored values that give four moments. */
    public int smallestSample() {
        return smallestSample;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Method that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
