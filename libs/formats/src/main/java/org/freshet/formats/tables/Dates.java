package org.freshet.formats.tables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.YearRule;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.text.Line;
import org.jspecify.annotations.Nullable;

/** The dates of one file, with its order of day and month. */
public final class Dates {
    private static final Pattern TIME = Pattern.compile("(?i)[T ] ?\\d{1,2}:\\d\\d.*");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:(?:[-/.] ?(\\d{1,2}))(?:[-/.] ?(\\d{1,2}))?|(\\d\\d)(\\d\\d)|[.,]0)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(?:(\\d{1,2})([-/.]) ?)?(\\d{1,2})[-/.] ?(\\d{4})");
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?:[a-z]{3,9}, )?(?:(\\d{1,2})(?:st|nd|rd|th)?[-. /]{0,2})?([a-z]{3,9})[-. /]{0,2}(?:(\\d{1,2})(?:st|nd|rd|th)?[-, /]{1,2})?(\\d{4})");

    /**
     * A date, of which the day or the month may be unknown, and then 0.
     *
     * @param doubt its text, where day and month could be the other way round
     */
    public record Date(
            int year, int month, int day, @Nullable String doubt) {
        public Date {
            Maximum.checkYear(year);
            if (month < 0
                    || month > 12
                    || day < 0
                    || (month > 0 && day > 28 && !YearMonth.of(year, month).isValidDay(day))) {
                throw new InvalidFieldException(
                        "date", "does not exist: year " + year + ", month " + month + ", day " + day);
            }
        }

        public static Date of(int year, int month, int day) {
            return new Date(year, month, day, null);
        }

        /** For where the month matters. */
        public Date certain() {
            if (doubt != null) {
                throw new InvalidFieldException("date", ambiguity(doubt));
            }
            return this;
        }

        /** An unknown day counts as the first. */
        public LocalDate local() {
            return LocalDate.of(year, Maximum.checkMonth(month), Math.max(1, day));
        }
    }

    private @Nullable Boolean dayFirst;

    Dates(ReadOptions options, Stream<String> cells) {
        dayFirst = options.get(ReadOptions.DATE_ORDER) != null
                ? Boolean.valueOf(options.is(ReadOptions.DATE_ORDER, "dmy"))
                : cells.map(cell -> YEAR_LAST.matcher(withoutTime(cell)))
                        .filter(m -> m.matches() && m.group(1) != null && (number(m, 1) > 12 || number(m, 3) > 12))
                        .findFirst()
                        .map(m -> number(m, 1) > 12)
                        .orElse(null);
    }

    /** For formats that fix their own order. */
    public static Dates inOrder(String order) {
        return new Dates(ReadOptions.of(Map.of("dateOrder", order)), Stream.empty());
    }

    public static String ambiguity(String text) {
        return Line.quote(text) + " may be day/month or month/day: give " + ReadOptions.DATE_ORDER.mention("dmy")
                + " or " + ReadOptions.DATE_ORDER.mention("mdy");
    }

    public static boolean looksLikeOne(String cell) {
        String text = withoutTime(cell);
        return Stream.of(YEAR_FIRST, YEAR_LAST, NAMED)
                .anyMatch(pattern -> pattern.matcher(text).matches());
    }

    public Date parse(String cell) {
        if (isIso(cell)) {
            return Date.of(
                    Integer.parseInt(cell, 0, 4, 10),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10));
        }
        String text = withoutTime(cell);
        Matcher m = YEAR_FIRST.matcher(text);
        if (m.matches()) {
            return Date.of(number(m, 1), number(m, 2) + number(m, 4), number(m, 3) + number(m, 5));
        }
        m = YEAR_LAST.matcher(text);
        if (m.matches()) {
            return m.group(1) == null ? Date.of(number(m, 4), number(m, 3), 0) : yearLast(m);
        }
        m = NAMED.matcher(text);
        if (m.matches() && (m.group(1) == null || m.group(3) == null)) {
            return Date.of(number(m, 4), YearRule.month("date", m.group(2)), number(m, 1) + number(m, 3));
        }
        throw new InvalidFieldException(
                "date",
                cell.isEmpty()
                        ? "is missing"
                        : "must be a date with a year of four digits, such as 1990-04-25, but is " + Line.quote(cell));
    }

    /** Nobody who writes dates with dots puts the month first. */
    private Date yearLast(Matcher m) {
        int first = number(m, 1);
        int second = number(m, 3);
        boolean doubtful =
                dayFirst == null && !".".equals(m.group(2)) && first != second && first <= 12 && second <= 12;
        if (dayFirst == null && (first > 12 || second > 12)) {
            dayFirst = first > 12;
        }
        String doubt = doubtful ? m.group() : null;
        return Boolean.FALSE.equals(dayFirst)
                ? new Date(number(m, 4), first, second, doubt)
                : new Date(number(m, 4), second, first, doubt);
    }

    private static boolean isIso(String text) {
        if (text.length() != 10) {
            return false;
        }
        for (int i = 0; i < 10; i++) {
            char c = text.charAt(i);
            if ((i == 4 || i == 7) ? c != '-' : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    private static String withoutTime(String cell) {
        return cell.indexOf(':') < 0 ? cell : TIME.matcher(cell).replaceFirst("");
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
