package org.freshet.statistics.screening;

import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says how many of a series' smallest values partial moments leave out. */
public final class CensoringRule {
    public static final CensoringRule GRUBBS_BECK =
            new CensoringRule("grubbs-beck", values -> GrubbsBeck.of(values).low());
    public static final CensoringRule NONE = new CensoringRule("none", values -> 0);

    private final String label;
    private final ToIntFunction<double[]> count;

    private CensoringRule(String label, ToIntFunction<double[]> count) {
        this.label = label;
        this.count = count;
    }

    public static CensoringRule parse(String text) {
        return Stream.of(GRUBBS_BECK, NONE)
                .filter(rule -> rule.label.equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("must be grubbs-beck or none, but is '" + text + "'"));
    }

    /** The text that {@link #parse} reads. */
    public String label() {
        return label;
    }

    public int censored(double[] values) {
        return count.applyAsInt(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CensoringRule that && label.equals(that.label);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    @Override
    public String toString() {
        return label;
    }
}
