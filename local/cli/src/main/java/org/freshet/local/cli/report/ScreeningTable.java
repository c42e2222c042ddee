package org.freshet.local.cli.report;

import static org.freshet.local.cli.report.Figures.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.StationResult;
import org.freshet.analysis.screening.ScreeningTest;
import org.freshet.analysis.screening.TestResult;

/** The screening tests' p-values, a row for each station. */
final class ScreeningTable {
    private static final double LEVEL = 0.05;

    private ScreeningTable() {}

    static void write(Result result, Page page) {
        List<StationResult> screened = result.stations().stream()
                .filter(station -> !station.tests().isEmpty())
                .toList();
        if (screened.isEmpty()) {
            return;
        }
        page.heading("Screening: p-values, * below 0.05");
        List<String> header = new ArrayList<>(List.of("Station"));
        Stream.of(ScreeningTest.values()).forEach(test -> header.add(title(test) + " "));
        header.addAll(List.of("Slope", "Change"));
        TextTable table = new TextTable(header);
        for (StationResult station : screened) {
            Function<ScreeningTest, TestResult> outcome =
                    test -> station.tests().getOrDefault(test.key(), TestResult.UNDEFINED);
            List<String> row = new ArrayList<>(List.of(station.station()));
            for (ScreeningTest test : ScreeningTest.values()) {
                Double p = outcome.apply(test).p();
                row.add(fixed(p, 3) + (p != null && p < LEVEL ? "*" : " "));
            }
            row.add(Figures.amount(outcome.apply(ScreeningTest.MANN_KENDALL).slope()));
            row.add(Objects.toString(outcome.apply(ScreeningTest.PETTITT).year(), Figures.UNKNOWN));
            table.add(row);
        }
        page.table(table);
        page.paragraph(
                "Mann-Kendall, Spearman, Mann-Whitney, Wald-Wolfowitz, runs, lag one, Ljung-Box and Pettitt; Sen's slope"
                        + " a year; the last year before the likeliest change. One test in twenty gets a star by chance; the warnings allow for that.");
    }

    private static String title(ScreeningTest test) {
        return switch (test) {
            case MANN_KENDALL -> "MK";
            case SPEARMAN -> "Sp";
            case MANN_WHITNEY -> "MW";
            case WALD_WOLFOWITZ -> "WW";
            case RUNS -> "Runs";
            case LAG_ONE -> "Lag1";
            case LJUNG_BOX -> "LB";
            case PETTITT -> "Pett";
        };
    }
}
