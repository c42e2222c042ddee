package org.freshet.analysis.result;

import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The selected curve as one table: the region's growth factors, with an empty station, and then each station's design
 * values. Every row carries the codes of the critical warnings, so that they cannot be left behind.
 */
public final class ResultCsv {
    private static final String HEADER =
            "region,revision,method,distribution,station,returnPeriod,value,lower,upper,unit,warnings\n";

    private ResultCsv() {}

    /** Only the header where there is no curve. */
    public static String write(Result result) {
        StringBuilder csv = new StringBuilder(HEADER);
        Selection selected = result.selected();
        if (selected == null) {
            return csv.toString();
        }
        String start = String.join(
                ",",
                text(result.region()),
                Objects.toString(result.revision(), ""),
                selected.method(),
                selected.distribution());
        String warnings = result.warnings().stream()
                .filter(warning -> warning.severity() == Warning.Severity.CRITICAL)
                .map(Warning::code)
                .distinct()
                .collect(Collectors.joining(" "));
        for (GrowthFactor g : selected.growth()) {
            String numbers = numbers(g.returnPeriod(), g.value(), g.lower(), g.upper());
            csv.append(String.join(",", start, "", numbers, "", warnings)).append('\n');
        }
        for (StationResult station : result.stations()) {
            for (DesignValue d : station.design()) {
                String numbers = numbers(d.returnPeriod(), d.value(), d.lower(), d.upper());
                csv.append(String.join(",", start, text(station.station()), numbers, text(station.unit()), warnings))
                        .append('\n');
            }
        }
        return csv.toString();
    }

    private static String numbers(double returnPeriod, double value, @Nullable Double lower, @Nullable Double upper) {
        return String.join(",", number(returnPeriod), number(value), number(lower), number(upper));
    }

    private static String number(@Nullable Double value) {
        return value == null ? "" : Wording.plain(value);
    }

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String text(@Nullable String value) {
        if (value == null || value.isEmpty()) {
            return "";
        }
        String inert = "=+-@".indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        return inert.matches("[^\",;\r\n]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
