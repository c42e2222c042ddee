package org.freshet.statistics.moments;

import org.jspecify.annotations.Nullable;

/**
 * L-CV, L-skewness and L-kurtosis (Hosking 1990), or their counterparts under another {@link Method}. They are free of
 * the unit of the data. Their ranges are not checked.
 *
 * @param t l2/l1
 * @param t3 l3/l2
 * @param t4 l4/l2
 * @param t5 l5/l2; null where it is not known
 */
public record Ratios(
        double t, double t3, double t4, @Nullable Double t5) {
    public Ratios(double t, double t3, double t4) {
        this(t, t3, t4, null);
    }
}
