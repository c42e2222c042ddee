package org.freshet.statistics.moments;

/** The first four moments of a sample or a distribution, under any {@link Method}. */
public record Moments(double l1, double l2, double l3, double l4) {
    public Ratios ratios() {
        return new Ratios(l2 / l1, t3(), t4());
    }

    public double t3() {
        return l3 / l2;
    }

    public double t4() {
        return l4 / l2;
    }
}
