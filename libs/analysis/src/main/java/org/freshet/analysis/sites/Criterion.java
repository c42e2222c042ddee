package org.freshet.analysis.sites;

import java.util.List;
import java.util.Objects;
import org.freshet.analysis.result.SiteFit;
import org.freshet.analysis.screening.TestResult;
import org.freshet.statistics.sites.FitCriteria;

/** The criteria of fit. Lower is better. */
enum Criterion {
    KOLMOGOROV_SMIRNOV("kolmogorovSmirnov"),
    ANDERSON_DARLING("andersonDarling"),
    RMSE("rmse");

    private final String key;

    Criterion(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }

    double of(FitCriteria criteria) {
        return switch (this) {
            case KOLMOGOROV_SMIRNOV -> criteria.kolmogorovSmirnov();
            case ANDERSON_DARLING -> criteria.andersonDarling();
            case RMSE -> criteria.rmse();
        };
    }

    /** A fit without the statistic comes last. */
    double of(SiteFit fit) {
        return Objects.requireNonNullElse(
                fit.criteria().getOrDefault(key, TestResult.UNDEFINED).statistic(), Double.POSITIVE_INFINITY);
    }

    /** 1 for the best; equal fits share the better rank. */
    int rank(SiteFit fit, List<SiteFit> all) {
        return 1 + (int) all.stream().filter(other -> of(other) < of(fit)).count();
    }
}
