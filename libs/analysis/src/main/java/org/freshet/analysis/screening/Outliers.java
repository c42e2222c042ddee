package org.freshet.analysis.screening;

import org.jspecify.annotations.Nullable;

/** The Grubbs-Beck bounds, and how many values lie below and above them. */
public record Outliers(@Nullable Double lower, @Nullable Double upper, int low, int high) {}
