package org.freshet.analysis;

import java.util.Map;
import org.freshet.analysis.result.Outliers;
import org.freshet.analysis.result.TestResult;
import org.freshet.analysis.series.Series;

/** A series with what screening found. Its low outliers are what the default rule censors. */
public record ScreenedSeries(Series series, Outliers grubbsBeck, Map<String, TestResult> tests) {}
