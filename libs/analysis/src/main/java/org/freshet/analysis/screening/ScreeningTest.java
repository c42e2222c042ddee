package org.freshet.analysis.screening;

import java.util.List;
import java.util.Optional;
import org.freshet.analysis.series.Series;
import org.freshet.statistics.screening.Independence;
import org.freshet.statistics.screening.Significance;
import org.freshet.statistics.screening.Trend;

/** The eight tests of one series. All flag, and none excludes. */
public enum ScreeningTest {
    MANN_KENDALL("mannKendall", "a trend (Mann-Kendall)"),
    SPEARMAN("spearman", "a trend (Spearman)"),
    MANN_WHITNEY("mannWhitney", "a difference between the halves of the record (Mann-Whitney)"),
    WALD_WOLFOWITZ("waldWolfowitz", "serial dependence (Wald-Wolfowitz)"),
    RUNS("runs", "too few or too many runs about the median"),
    LAG_ONE("lagOne", "correlation from one value to the next"),
    LJUNG_BOX("ljungBox", "autocorrelation (Ljung-Box)"),
    PETTITT("pettitt", "a step change (Pettitt)");

    public static final int FEWEST_VALUES = 4;

    /** 250 years of months. Sen's slope holds every pair in memory. */
    public static final int MOST_VALUES = 3000;

    private final String key;
    private final String finding;

    ScreeningTest(String key, String finding) {
        this.key = key;
        this.finding = finding;
    }

    /** Its name in the result. */
    public String key() {
        return key;
    }

    /** What a small p-value points to. */
    public String finding() {
        return finding;
    }

    TestResult apply(Series series) {
        double[] x = series.values();
        if (x.length < FEWEST_VALUES || x.length > MOST_VALUES) {
            return TestResult.UNDEFINED;
        }
        Optional<TestResult> result = switch (this) {
            case MANN_KENDALL ->
                Trend.mannKendall(x)
                        .map(s -> new TestResult(
                                s.statistic(), s.p(), Trend.senSlope(series.decimalYears(), x), null, null));
            case SPEARMAN -> plain(Trend.spearman(x));
            case MANN_WHITNEY -> plain(Trend.mannWhitney(x));
            case WALD_WOLFOWITZ -> plain(Independence.waldWolfowitz(x));
            case RUNS -> plain(Independence.runs(x));
            case LAG_ONE -> plain(Independence.lagOne(x));
            case LJUNG_BOX -> {
                List<Double> correlogram = Independence.correlogram(x, x.length / 4);
                yield Independence.ljungBox(correlogram, x.length)
                        .map(s -> new TestResult(s.statistic(), s.p(), null, null, correlogram));
            }
            case PETTITT ->
                Trend.pettitt(x)
                        .map(change -> new TestResult(
                                change.significance().statistic(),
                                change.significance().p(),
                                null,
                                series.maxima().get(change.before() - 1).year(),
                                null));
        };
        return result.orElse(TestResult.UNDEFINED);
    }

    private static Optional<TestResult> plain(Optional<Significance> significance) {
        return significance.map(s -> new TestResult(s.statistic(), s.p()));
    }
}
