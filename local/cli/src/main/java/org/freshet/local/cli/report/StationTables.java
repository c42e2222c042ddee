package org.freshet.local.cli.report;

import static org.freshet.local.cli.report.Figures.amount;
import static org.freshet.local.cli.report.Figures.fixed;
import static org.freshet.local.cli.report.Figures.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.analysis.pooling.SiteMoments;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.StationResult;

/** The part of the report that has a row for each station. */
final class StationTables {
    private static final double HEADLINE_YEARS = 100;

    private StationTables() {}

    /** Where there is room for one return period only: the position of the one nearest to 100 years. */
    static int headlinePeriod(Result result) {
        List<Double> periods = result.provenance().settings().returnPeriods();
        return IntStream.range(0, periods.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(Math.log(periods.get(i) / HEADLINE_YEARS))))
                .orElseThrow();
    }

    static void write(Result result, Page page) {
        Selection selected = result.selected();
        result.methods().entrySet().stream()
                .filter(method -> selected == null || selected.method().equals(method.getKey()))
                .findFirst()
                .ifPresent(method -> moments(method, page));
        ScreeningTable.write(result, page);
        designValues(result, page);
        if (!result.excluded().isEmpty()) {
            page.heading("Excluded stations");
            result.excluded().forEach(left -> page.paragraph("  ", "    ", left.station() + ": " + left.reason()));
        }
    }

    private static void moments(Map.Entry<String, MethodResult> method, Page page) {
        Double critical = method.getValue().criticalDiscordancy();
        page.heading("Stations by " + method.getKey() + "-moments"
                + (critical == null ? "" : " (discordant above D = " + fixed(critical, 2) + ")"));
        TextTable table = new TextTable("Station", "Values", "Censored", "l1", "t", "t3", "t4", "D", "");
        for (SiteMoments site : method.getValue().sites()) {
            table.add(
                    site.station(),
                    Integer.toString(site.n()),
                    Integer.toString(site.censored()),
                    amount(site.l1()),
                    fixed(site.t(), 4),
                    fixed(site.t3(), 4),
                    fixed(site.t4(), 4),
                    fixed(site.discordancy(), 2),
                    site.discordant() ? "discordant" : "");
        }
        page.table(table);
    }

    private static void designValues(Result result, Page page) {
        List<StationResult> stations =
                result.stations().stream().filter(s -> !s.design().isEmpty()).toList();
        if (stations.isEmpty()) {
            return;
        }
        int headline = headlinePeriod(result);
        List<Double> periods = result.provenance().settings().returnPeriods();
        List<String> header = new ArrayList<>(List.of("Station", "Index"));
        periods.forEach(period -> header.add(plain(period)));
        header.add("Bounds at " + plain(periods.get(headline)));
        List<String> units = stations.stream()
                .map(s -> s.unit() == null ? "the data's unit" : s.unit())
                .distinct()
                .toList();
        page.heading("Design values by return period in years" + (units.size() == 1 ? ", in " + units.get(0) : ""));
        TextTable table = new TextTable(header);
        for (StationResult station : stations) {
            String unit = units.size() > 1 && station.unit() != null ? " (" + station.unit() + ")" : "";
            List<String> row = new ArrayList<>(List.of(station.station() + unit, amount(station.index())));
            station.design().forEach(design -> row.add(amount(design.value())));
            row.add(Figures.bounds(station.design().get(headline)));
            table.add(row);
        }
        page.table(table);
        page.paragraph("--format csv or json gives the bounds at every return period.");
    }
}
