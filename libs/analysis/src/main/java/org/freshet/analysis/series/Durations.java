package org.freshet.analysis.series;

import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.analysis.text.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/** The spellings of a duration. 24 hours and one day stay apart: a sliding total is not a calendar day's. */
public final class Durations {
    private static final Pattern SHORT = Pattern.compile("(\\d{1,5}) ?(min|m|h|hr|d)", Pattern.CASE_INSENSITIVE);
    private static final Pattern ISO =
            Pattern.compile("P(?:(\\d{1,5})D|T(?=\\d)(?:(\\d{1,5})H)?(?:(\\d{1,5})M)?)", Pattern.CASE_INSENSITIVE);

    private Durations() {}

    /** The one ISO 8601 spelling: {@code PT1H} for {@code 1h} and {@code PT60M}. No duration gives null. */
    public static @Nullable String canonical(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        int days = 0;
        int minutes = 0;
        Matcher brief = SHORT.matcher(text.strip());
        Matcher iso = ISO.matcher(text.strip());
        if (brief.matches()) {
            int amount = number(brief.group(1));
            switch (Character.toLowerCase(brief.group(2).charAt(0))) {
                case 'd' -> days = amount;
                case 'h' -> minutes = 60 * amount;
                default -> minutes = amount;
            }
        } else if (iso.matches()) {
            days = number(iso.group(1));
            minutes = 60 * number(iso.group(2)) + number(iso.group(3));
        }
        if (days > 0) {
            return "P" + days + "D";
        }
        if (minutes > 0) {
            return minutes % 60 == 0 ? "PT" + minutes / 60 + "H" : "PT" + minutes + "M";
        }
        throw new InvalidFieldException(
                "duration",
                "must be minutes, hours or days, such as 30min, 1h, 1d, PT1H or P1D, but is '" + text + "'");
    }

    /** The length of a duration in any spelling. */
    public static double hours(String text) {
        return Duration.parse(Objects.requireNonNull(canonical(text))).toMinutes() / 60.0;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
