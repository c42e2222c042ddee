package org.freshet.statistics.moments;

/** L-CV, L-skewness and L-kurtosis, or their counterparts under another {@link Method}. */
public record Ratios(double t, double t3, double t4) {}
