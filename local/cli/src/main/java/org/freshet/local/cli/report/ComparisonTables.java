package org.freshet.local.cli.report;

import static org.freshet.local.cli.report.Figures.percent;
import static org.freshet.local.cli.report.Figures.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.accuracy.Comparison;
import org.freshet.analysis.accuracy.Estimator;

/** The robustness matrix at one return period, and the best estimator for each. */
final class ComparisonTables {
    private ComparisonTables() {}

    static void write(Comparison comparison, int headline, Page page) {
        page.heading("The best estimator: the lowest RMSE under its worst truth");
        TextTable best = new TextTable("Return period", "Estimator", "Worst RMSE", "If the truth is");
        comparison
                .best()
                .forEach(b -> best.add(
                        plain(b.returnPeriod()) + " years",
                        new Estimator(b.method(), b.distribution()).label(),
                        percent(b.worstRmse()),
                        b.worstTruth().label()));
        page.table(best);

        List<Comparison.Cell> matrix = comparison.matrix();
        page.heading("RMSE (bias) at "
                + plain(matrix.get(0).errors().get(headline).returnPeriod()) + " years, a column for each truth");
        List<String> header = new ArrayList<>(List.of("Estimator"));
        matrix.stream().map(cell -> cell.truth().label()).distinct().forEach(header::add);
        header.add("");
        Map<Estimator, List<String>> rows = new LinkedHashMap<>();
        for (Comparison.Cell cell : matrix) {
            Comparison.Measure error = cell.errors().get(headline);
            rows.computeIfAbsent(cell.estimator(), estimator -> new ArrayList<>(List.of(estimator.label())))
                    .add(percent(error.rmse()) + " (" + percent(error.bias()) + ")");
        }
        TextTable table = new TextTable(header);
        rows.values().forEach(table::add);
        page.table(table);
    }
}
