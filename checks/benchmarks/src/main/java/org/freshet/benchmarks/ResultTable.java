package org.freshet.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;

/** Markdown on standard output, a row at a time, since a run is long. */
final class ResultTable {
    private ResultTable() {}

    static void start(String... titles) {
        System.out.println();
        row(titles);
        row(Collections.nCopies(titles.length, "---").toArray(String[]::new));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String time(double seconds) {
        return seconds < 1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
    }

    static String times(double ratio) {
        return figure(ratio) + "×";
    }

    /** By nearest rank. */
    static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }

    private static String figure(double value) {
        return new BigDecimal(value, new MathContext(3)).toPlainString();
    }
}
