package org.freshet.local.cli.report;

import static org.freshet.local.cli.report.Figures.amount;
import static org.freshet.local.cli.report.Figures.fixed;
import static org.freshet.local.cli.report.Figures.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.accuracy.Estimator;
import org.freshet.analysis.result.SiteFit;
import org.freshet.analysis.result.SiteResult;
import org.freshet.analysis.screening.TestResult;
import org.freshet.analysis.text.Wording;

/** One station on its own, beside what its region says. */
final class SiteReport {
    private static final Map<String, String> CRITERIA =
            Map.of("kolmogorovSmirnov", "KS", "andersonDarling", "AD", "rmse", "RMSE");

    private SiteReport() {}

    static void write(SiteResult site, int headline, Page page) {
        page.heading("At site " + site.station() + ": " + site.n() + " values"
                + (site.unit() == null ? "" : " in " + site.unit()));
        SiteResult.Choice choice = site.selected();
        if (choice != null) {
            page.paragraph(new Estimator(choice.method(), choice.distribution()).label() + ": " + choice.reason());
            site.best()
                    .forEach((criterion, best) ->
                            page.paragraph("Best by " + CRITERIA.get(criterion) + ": " + best.label()));
            page.line("");
            design(site, choice, page);
            page.line("");
            fits(site, headline, page);
            failures(site, page);
        }
        site.warnings().forEach(w -> page.paragraph(w.isCritical() ? "  !! CRITICAL: " : "  * ", "    ", w.message()));
    }

    private static void design(SiteResult site, SiteResult.Choice choice, Page page) {
        List<DesignValue> regional =
                site.regional().isEmpty() ? List.of() : site.regional().get(0).design();
        TextTable table = new TextTable("Return period", "At site", "Bounds", "Regional", "Bounds", "");
        for (int i = 0; i < choice.design().size(); i++) {
            DesignValue own = choice.design().get(i);
            table.add(
                    Figures.period(
                            own.returnPeriod(),
                            own.probability(),
                            site.settings().sample()),
                    amount(own.value()),
                    Figures.bounds(own),
                    regional.isEmpty()
                            ? Figures.UNKNOWN
                            : amount(regional.get(i).value()),
                    regional.isEmpty() ? Figures.UNKNOWN : Figures.bounds(regional.get(i)));
        }
        page.table(table);
    }

    private static void fits(SiteResult site, int headline, Page page) {
        String period = plain(site.settings().returnPeriods().get(headline)) + " years";
        TextTable table = new TextTable("Fit", period, "KS", "p", "AD", "p", "RMSE", "p", "Ranks", "");
        List<SiteFit> ranked = site.fits().stream()
                .sorted(Comparator.comparing(SiteFit::rankSum, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        for (SiteFit fit : ranked) {
            List<String> row = new ArrayList<>(List.of(
                    fit.estimator().label(),
                    amount(fit.quantiles().get(headline).value())));
            for (String criterion : List.of("kolmogorovSmirnov", "andersonDarling", "rmse")) {
                TestResult test = fit.criteria().getOrDefault(criterion, TestResult.UNDEFINED);
                row.addAll(List.of(fixed(test.statistic(), 3), fixed(test.p(), 3)));
            }
            row.add(Objects.toString(fit.rankSum(), Figures.UNKNOWN));
            int outside = fit.belowSupport() + fit.aboveSupport();
            row.add(outside == 0 ? "" : outside + " outside its range");
            table.add(row);
        }
        page.table(table);
    }

    private static void failures(SiteResult site, Page page) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (SiteResult.FailedFit failed : site.failedFits()) {
            byReason.computeIfAbsent(failed.reason(), reason -> new ArrayList<>())
                    .add(new Estimator(failed.method(), failed.distribution()).label());
        }
        byReason.forEach(
                (reason, fits) -> page.paragraph("  ", "    ", "No " + Wording.list(fits) + ": " + reason + "."));
    }
}
