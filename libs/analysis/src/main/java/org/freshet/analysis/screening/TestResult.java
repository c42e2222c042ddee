package org.freshet.analysis.screening;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test's statistic and p-value; null where the data do not allow the test. The other fields appear only where they
 * apply.
 *
 * @param slope Sen's slope, for each year, beside Mann-Kendall
 * @param year the last year before Pettitt's change
 * @param correlogram the autocorrelations from lag 1 behind Ljung-Box
 */
public record TestResult(
        @Nullable Double statistic,
        @Nullable Double p,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double slope,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer year,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Double> correlogram) {

    public static final TestResult UNDEFINED = new TestResult(null, null);

    public TestResult(@Nullable Double statistic, @Nullable Double p) {
        this(statistic, p, null, null, null);
    }
}
