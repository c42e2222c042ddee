package org.freshet.analysis.screening;

import java.util.Map;
import org.freshet.analysis.series.Series;

/** A series with what screening found. Its low outliers are what the default rule censors. */
public record ScreenedSeries(Series series, Outliers grubbsBeck, Map<String, TestResult> tests) {}
