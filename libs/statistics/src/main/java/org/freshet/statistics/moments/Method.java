package org.freshet.statistics.moments;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A kind of moments. Everything downstream sees only the {@link Weights} that it gives. */
public final class Method {
    /** L-moments. */
    public static final Method L = trimmed("L", 0, 0);

    /** Partial L-moments, held against their exact expectation. */
    public static final Method PL = partial("PL", PartialWeighting::new);

    /** Partial L-moments as printed, for comparison with the literature. They bias rare values low. */
    public static final Method PL_WANG = partial("PL-WANG", WangWeighting::new);

    private static final Pattern TRIMMED = Pattern.compile("LH([1-4])|TL([0-4])([0-4])");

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
                name, true, 4, (n, censored) -> censored == 0 ? TrimmedWeighting.ORDINARY : rule.of(n, censored));
    }

    /** By its name, in any case. */
    public static Method parse(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        Matcher trimming = TRIMMED.matcher(name);
        if (trimming.matches()) {
            return trimming.group(1) != null
                    ? trimmed(name, Integer.parseInt(trimming.group(1)), 0)
                    : trimmed(name, Integer.parseInt(trimming.group(2)), Integer.parseInt(trimming.group(3)));
        }
        return Stream.of(L, PL, PL_WANG)
                .filter(method -> method.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "must name L, PL, PL-WANG, LH1 to LH4 or TL00 to TL44, but names '" + text + "'"));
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
