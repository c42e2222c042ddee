package org.freshet.formats.gathering;

import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.tables.Dates;
import org.jspecify.annotations.Nullable;

/** Takes one file's values for one series, in one unit. NaN is a missing value. */
public final class Feed {
    private final FileContents contents;
    private final @Nullable Gathered series;
    private final @Nullable String unit;

    /** Without a series, the user did not ask for these values. */
    Feed(FileContents contents, @Nullable Gathered series, @Nullable String unit) {
        this.contents = contents;
        this.series = series;
        this.unit = unit;
    }

    /** A year's maximum. The rule is the file's own, where it has one. */
    public void annual(long row, int year, double value, @Nullable YearRule rule) {
        Maximum.checkYear(year);
        if (series == null) {
            return;
        }
        if (Double.isNaN(value)) {
            contents.leaveOut(row, series.id.station(), year, "the value is missing");
            return;
        }
        if (rule != null
                && contents.options().statesYearRule()
                && !rule.equals(contents.options().yearRule())) {
            throw contents.refusal("the file holds maxima under its own year rule (" + rule.label() + "), which "
                    + ReadOptions.FIRST_MONTH.mention() + ", " + ReadOptions.SEASON.mention() + " and "
                    + ReadOptions.DAYS.mention() + " cannot change");
        }
        series.follow(rule);
        contents.reserve(DatasetBuilder.MAXIMUM_BYTES);
        series.addAnnual(year, converted(series, value)).ifPresent(reason -> {
            contents.countRepeat();
            contents.leaveOut(row, series.id.station(), year, reason);
        });
    }

    public void daily(Dates.Date date, double value) {
        if (date.day() == 0) {
            throw new InvalidFieldException("date", "has no day");
        }
        add(Cadence.DAILY, date.certain(), value);
    }

    public void monthly(int year, int month, double value) {
        add(Cadence.MONTHLY, Dates.Date.of(year, month, 1), value);
    }

    /** A value that may be a day's, a month's or a year's: how densely the dates lie will tell. */
    public void dated(long row, Dates.Date date, double value) {
        if (date.month() == 0) {
            annual(row, date.year(), value, null);
            return;
        }
        if (date.doubt() != null) {
            contents.dataset().doubt(date.doubt());
        }
        add(Cadence.UNKNOWN, date, value);
    }

    private void add(Cadence cadence, Dates.Date date, double value) {
        if (series != null) {
            contents.reserve(DatasetBuilder.DAY_BYTES);
            series.record(cadence).add(date.local(), Double.isNaN(value) ? value : converted(series, value));
        }
    }

    private double converted(Gathered target, double value) {
        contents.dataset().count(value);
        return target.inOwnUnit(value, unit);
    }
}
