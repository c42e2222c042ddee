package org.freshet.formats.gathering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Sample;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.Units;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.Account;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.tables.Dates;
import org.freshet.formats.years.DailyRecord;
import org.jspecify.annotations.Nullable;

/** Turns what was gathered of each series into annual maxima, or into monthly totals, and accounts for the rest. */
final class Reduction {
    private final ReadOptions options;
    private final Findings findings;
    private final Cadence usual;
    private final @Nullable String doubt;
    private final long[] valuesByMonth = new long[13];
    private int incomplete;

    /** The doubt is a date whose day and month could be the other way round. */
    Reduction(Collection<Gathered> all, ReadOptions options, Findings findings, @Nullable String doubt) {
        this.options = options;
        this.findings = findings;
        this.doubt = doubt;
        usual = all.stream()
                .flatMap(series -> Stream.ofNullable(series.dated.get(Cadence.UNKNOWN)))
                .map(Cadence.Density::of)
                .reduce(new Cadence.Density(0, 0, 0), Cadence.Density::plus)
                .cadence();
    }

    /** Empty where no value is left. */
    Optional<Series> reduce(Gathered series) {
        List<Maximum> values = new ArrayList<>();
        boolean monthly = options.sample() == Sample.MONTHLY;
        if (monthly && !series.annual.isEmpty()) {
            throw new InvalidFieldException(
                    "sample", "is monthly, but station " + series.id.station() + " has annual values");
        }
        if (!series.annual.isEmpty() && series.rule == null && options.statesYearRule()) {
            findings.assume("values given by year are taken to follow the year rule '"
                    + options.yearRule().label() + "' already");
            series.follow(options.yearRule());
        }
        series.dated.forEach((stated, record) -> {
            Cadence cadence = stated == Cadence.UNKNOWN ? cadenceOf(record) : stated;
            checkRepeats(series, record);
            if (monthly) {
                keepMonths(series, cadence, record, values);
            } else {
                takeMaxima(series, cadence, record);
            }
        });
        series.annual.forEach((year, value) -> values.add(new Maximum(year, value)));
        return values.isEmpty() ? Optional.empty() : Optional.of(finish(series, values));
    }

    /** Why nothing is left. */
    String whyEmpty() {
        if (incomplete == 0) {
            return "the file holds no values";
        }
        long most = Arrays.stream(valuesByMonth).max().orElseThrow();
        IntPredicate covered = month -> 2 * valuesByMonth[Math.floorMod(month - 1, 12) + 1] > most;
        int[] starts = IntStream.rangeClosed(1, 12)
                .filter(m -> covered.test(m) && !covered.test(m - 1))
                .toArray();
        int[] ends = IntStream.rangeClosed(1, 12)
                .filter(m -> covered.test(m) && !covered.test(m + 1))
                .toArray();
        String season = starts.length == 1
                ? ReadOptions.SEASON.mention(starts[0] + "-" + ends[0]) + ", which is when there are values"
                : ReadOptions.SEASON.mention();
        return "no year is complete: each needs " + Wording.plain(Math.rint(1000 * options.completeness()) / 10)
                + "% of its days, or all of its months. Give " + season + ", or a lower "
                + ReadOptions.COMPLETENESS.mention();
    }

    /** One station's short record says little, so the files decide together, unless its own dates lie densely. */
    private Cadence cadenceOf(DailyRecord record) {
        Cadence.Density own = Cadence.Density.of(record);
        Cadence cadence = own.days() > 3 * own.years() ? own.cadence() : usual;
        if (doubt != null && (cadence != Cadence.ANNUAL || !options.yearRule().equals(YearRule.CALENDAR))) {
            throw new InvalidFieldException("date", Dates.ambiguity(doubt));
        }
        return cadence;
    }

    private void checkRepeats(Gathered series, DailyRecord record) {
        String what = "station " + series.id.station() + " has " + record.conflicts()
                + " more values for dates that have one";
        if (record.conflicts() > Math.max(1, record.size() / 4)) {
            throw new InvalidFieldException(
                    "date", "repeats: " + what + ". Give one total for each day, of one quantity");
        }
        if (record.conflicts() > 0) {
            findings.warn(what + "; kept the larger");
        }
    }

    private void keepMonths(Gathered series, Cadence cadence, DailyRecord record, List<Maximum> values) {
        if (cadence != Cadence.MONTHLY) {
            throw new InvalidFieldException(
                    "sample",
                    "is monthly, but station " + series.id.station() + " does not have one value for each month");
        }
        record.forEach((date, value) -> {
            if (Double.isNaN(value)) {
                leaveOut(series, date.getYear(), "month " + date.getMonthValue() + " is missing");
            } else {
                values.add(new Maximum(date.getYear(), date.getMonthValue(), value));
            }
        });
        if (options.yearRule().hasSeason()) {
            throw new InvalidFieldException(
                    "season", "does not go with a monthly sample, whose return periods count twelve months a year");
        }
    }

    private void takeMaxima(Gathered series, Cadence cadence, DailyRecord record) {
        YearRule rule = options.yearRule();
        String years = " The year rule is '" + rule.label() + "'.";
        series.follow(rule);
        if (cadence != Cadence.DAILY && rule.days() > 1) {
            throw new InvalidFieldException(
                    "days", "needs daily values, which station " + series.id.station() + " does not have");
        }
        if (cadence == Cadence.ANNUAL) {
            findings.assume("About one date a year: the values are taken as annual maxima." + years);
            record.forEach((date, value) -> takeDated(series, rule, date, value));
            return;
        }
        boolean daily = cadence == Cadence.DAILY;
        findings.assume((daily
                        ? "Daily values: took the maximum of each year with "
                                + Wording.plain(Math.rint(1000 * options.completeness()) / 10) + "% of its days."
                        : "Monthly values: took the largest of each year with all its months.")
                + years);
        DailyRecord.Maxima maxima = daily ? record.maxima(rule, options.completeness()) : record.maximaOfMonths(rule);
        maxima.complete()
                .forEach(year -> series.addAnnual(year.year(), year.value())
                        .ifPresent(reason -> leaveOut(series, year.year(), reason)));
        maxima.incomplete()
                .forEach(year -> leaveOut(
                        series,
                        year.year(),
                        "incomplete, with " + year.valid() + " of " + year.expected() + (daily ? " days" : " months")));
        incomplete += maxima.incomplete().size();
        if (maxima.complete().isEmpty()) {
            record.forEach((date, value) -> valuesByMonth[date.getMonthValue()] += Double.isNaN(value) ? 0 : 1);
        }
    }

    private void takeDated(Gathered series, YearRule rule, LocalDate date, double value) {
        int year = rule.yearOf(date.getYear(), date.getMonthValue());
        if (Double.isNaN(value)) {
            leaveOut(series, year, "the value of " + date + " is missing");
        } else if (!rule.inSeason(date.getMonthValue())) {
            leaveOut(series, year, date + " is outside the season");
        } else {
            series.addAnnual(year, value).ifPresent(reason -> {
                leaveOut(series, year, reason);
                findings.warn("some years have two dated values. If these are the maxima of water years, give "
                        + ReadOptions.FIRST_MONTH.mention());
            });
        }
    }

    private Series finish(Gathered series, List<Maximum> values) {
        boolean intensities = options.is(ReadOptions.INTENSITIES, true);
        if (intensities) {
            toDepths(series, values);
        }
        String from = intensities ? ofDepth(series.unit) : series.unit;
        String asked = options.get(ReadOptions.TO_UNIT) == null
                ? options.get(ReadOptions.UNIT)
                : options.get(ReadOptions.TO_UNIT);
        String to = intensities ? ofDepth(asked) : asked;
        if (from == null && to != null) {
            throw new InvalidFieldException(
                    "unit",
                    "of station " + series.id.station() + " is unknown, so nothing converts to " + to + ": give "
                            + ReadOptions.UNIT.mention());
        }
        if (from != null && to != null && !from.equals(to)) {
            findings.assume("Converted " + from + " to " + to + ".");
            values.replaceAll(v -> new Maximum(v.year(), v.month(), Units.convert(v.value(), from, to)));
        }
        String unit = to == null ? from : to;
        findings.assume(
                unit == null
                        ? "No unit is stated; " + ReadOptions.UNIT.mention() + " names one."
                        : "The unit is " + unit + ".");
        SeriesId id = series.id;
        if (id.duration() == null && series.rule != null && series.rule.days() > 1) {
            id = new SeriesId(id.station(), id.variable(), series.rule.days() + "d");
        }
        return new Series(id, unit, series.rule, values);
    }

    private void toDepths(Gathered series, List<Maximum> values) {
        if (series.id.duration() == null) {
            throw new InvalidFieldException(
                    "intensities",
                    "need a duration, which station " + series.id.station() + " does not have: give "
                            + ReadOptions.DURATION.mention());
        }
        double hours = Durations.hours(series.id.duration());
        findings.assume("The values are intensities for each hour, and are given as depths.");
        values.replaceAll(v ->
                new Maximum(v.year(), v.month(), new BigDecimal(v.value() * hours, new MathContext(13)).doubleValue()));
    }

    /** Of mm/h, mm. */
    private static @Nullable String ofDepth(@Nullable String unit) {
        return unit == null ? null : Units.canonical(unit.replaceFirst("(?i) ?/ ?h(r|our)?$", ""));
    }

    private void leaveOut(Gathered series, int year, String reason) {
        findings.leaveOut(new Account.LeftOut(null, null, series.id.station(), year, reason));
    }
}
