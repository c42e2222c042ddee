package org.freshet.formats.layouts;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.gathering.Feed;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.tables.Header;
import org.freshet.formats.tables.Numbers;
import org.freshet.formats.tables.Row;
import org.freshet.formats.tables.Table;
import org.freshet.formats.text.InertText;
import org.jspecify.annotations.Nullable;

/** The columns that say where and when, by their usual names. One that is absent is -1. */
record Roles(int station, int year, int month, int day, int date, int variable, int duration, int unit, int yearRule) {
    static final Set<String> VALUE_NAMES = Set.of(
            "value",
            "values",
            "amount",
            "depth",
            "rain",
            "rainfall",
            "precip",
            "precipitation",
            "prcp",
            "prec",
            "ppt",
            "pr",
            "rr",
            "p",
            "flow",
            "discharge",
            "streamflow",
            "q",
            "peak",
            "peakflow",
            "peakdischarge",
            "qmax",
            "max",
            "maximum",
            "maxima",
            "amax",
            "annualmax",
            "annualmaximum",
            "annualpeak",
            "wert",
            "niederschlag",
            "abfluss",
            "valeur",
            "pluie",
            "débit",
            "valor");

    /** Never a station's column in a wide table, and never the value unless the user says so. */
    static final Pattern OTHER_NAMES = Pattern.compile(
            "|t(max|min|avg|mean)|(max|min|mean)?temp(erature)?|stage|level|gageht|sun|snow|wind|humidity|pressure|.*flag|quality|qc|code"
                    + "|lat(itude)?|lon(g|gitude)?|elev(ation)?|alt(itude)?|area|mean|average|total|sum|index|rank|hours?|time|doy");

    static Roles of(Header header) {
        int year = header.find(
                "year", "yr", "yyyy", "wateryear", "wy", "hydrologicalyear", "jahr", "année", "annee", "año", "ano");
        int date = header.find("date", "datetime", "timestamp", "datum", "fecha", "peakdate");
        if (year < 0 && date < 0) {
            date = header.find("day", "time", "month", "yearmonth");
        }
        return new Roles(
                stationOf(header),
                year,
                year < 0 ? -1 : header.find("month", "mon", "mo", "mm", "monat", "mois", "mes"),
                year < 0 ? -1 : header.find("day", "dd", "dy", "tag", "jour", "dia"),
                date,
                header.find("variable", "element", "parameter"),
                header.find("duration"),
                header.find("unit", "units"),
                header.find("yearrule"));
    }

    static int stationOf(Header header) {
        return header.find(
                "station",
                "stationid",
                "stationno",
                "stationnumber",
                "stationcode",
                "stn",
                "stnid",
                "staid",
                "siteno",
                "siteid",
                "sitenumber",
                "site",
                "gaugeid",
                "gageid",
                "gauge",
                "gage",
                "id",
                "stationname",
                "sitename",
                "name",
                "location",
                "pegel",
                "estación");
    }

    /** The columns that have none of these roles, and are not the region's. */
    List<Integer> others(Table table) {
        String regions = table.options().get(ReadOptions.REGION_COLUMN);
        List<Integer> taken = List.of(
                station,
                year,
                month,
                day,
                date,
                variable,
                duration,
                unit,
                yearRule,
                regions == null ? -1 : table.header().named(regions));
        return IntStream.range(0, table.header().width())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
    }

    /** The series of a row. The station and the unit apply where the row has none. */
    Feed feed(Row row, FileContents contents, String otherStation, @Nullable String otherUnit) {
        return contents.feed(
                station < 0 ? otherStation : InertText.bare(row.get(station)),
                variable < 0 ? null : InertText.bare(row.get(variable)),
                duration < 0 ? null : row.get(duration),
                row.get(unit).isEmpty() ? otherUnit : InertText.bare(row.get(unit)));
    }

    int yearOf(Row row) {
        int number = Numbers.whole("year", row.get(year));
        if (row.get(year).length() == 2) {
            throw new InvalidFieldException("year", "must have its century, but is " + row.get(year));
        }
        return number;
    }

    int monthOf(Row row) {
        return YearRule.month("month", row.get(month).replaceFirst("[.,]0$", ""));
    }
}
