package org.freshet.statistics.moments;

import org.jspecify.annotations.Nullable;

/**
 * The first moments of a sample or a distribution, under any {@link Method}.
 *
 * @param l5 only for the ordinary L-moments of a sample; Wakeby needs it
 */
public record Moments(
        double l1,
        double l2,
        double l3,
        double l4,
        @Nullable Double l5) {
    public Ratios ratios() {
        return new Ratios(l2 / l1, t3(), t4(), l5 == null ? null : l5 / l2);
    }

    public double t3() {
        return l3 / l2;
    }

    public double t4() {
        return l4 / l2;
    }
}
