package org.freshet.statistics.moments;

import org.jspecify.annotations.Nullable;

/** L-CV, L-skewness and L-kurtosis, or their counterparts under another {@link Method}, and t5 where it is known. */
public record Ratios(
        double t, double t3, double t4, @Nullable Double t5) {
    public Ratios(double t, double t3, double t4) {
        this(t, t3, t4, null);
    }
}
