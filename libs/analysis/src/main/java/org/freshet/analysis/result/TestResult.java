package org.freshet.analysis.result;

import org.jspecify.annotations.Nullable;

/** A screening test's statistic and two-sided p-value; null where the series does not allow the test. */
public record TestResult(
        @Nullable Double statistic, @Nullable Double p) {}
