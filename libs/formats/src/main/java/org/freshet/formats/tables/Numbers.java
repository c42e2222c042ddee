package org.freshet.formats.tables;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.text.Line;

/** The numbers of one file, with its decimal mark. Missing is NaN. */
public final class Numbers {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "m", "-", "--", "---", "***", "\u2013", "\u2014");
    private static final Pattern NINES = Pattern.compile("-9++(\\.9*+0*+)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, '\u2019]\\d{3})++(\\.\\d++)?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private final boolean pointIsLikely;
    private final Set<String> codes;
    private Mark mark = Mark.UNKNOWN;

    /**
     * @param cells a sample from which to tell the mark
     * @param pointIsLikely whether 1.234 may be taken as a fraction without other evidence
     */
    Numbers(ReadOptions options, Stream<String> cells, boolean pointIsLikely) {
        this.pointIsLikely = pointIsLikely;
        codes = Stream.of(Objects.toString(options.get(ReadOptions.MISSING), "").split(",", -1))
                .map(Numbers::asCode)
                .filter(code -> !code.isEmpty())
                .collect(Collectors.toSet());
        if (options.get(ReadOptions.DECIMAL) != null) {
            mark = options.is(ReadOptions.DECIMAL, "comma") ? Mark.COMMA : Mark.POINT;
        } else {
            Map<Mark, Long> votes = cells.collect(Collectors.groupingBy(Numbers::evidence, Collectors.counting()));
            long lead = votes.getOrDefault(Mark.POINT, 0L) - votes.getOrDefault(Mark.COMMA, 0L);
            if (lead != 0) {
                mark = lead > 0 ? Mark.POINT : Mark.COMMA;
            }
        }
    }

    /** For formats that fix their own spelling. */
    public static Numbers withPoint(ReadOptions options) {
        return new Numbers(options, Stream.of("0.5"), true);
    }

    /** A rainfall or a flow: not negative, with a trace as 0. */
    public double value(String text) {
        if (!codes.isEmpty() && codes.contains(asCode(text))) {
            return Double.NaN;
        }
        if (text.equalsIgnoreCase("T") || text.equalsIgnoreCase("trace")) {
            return 0;
        }
        double value = number("value", text);
        if (value < 0 && NINES.matcher(Wording.plain(value)).matches()) {
            return Double.NaN;
        }
        return Double.isNaN(value) ? value : Maximum.checkValue(value);
    }

    public double number(String field, String text) {
        if (isDigits(text)) {
            return Double.parseDouble(text);
        }
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        if (mark == Mark.UNKNOWN) {
            if (EITHER.matcher(text).matches() && !(pointIsLikely && text.contains("."))) {
                throw new InvalidFieldException(
                        field,
                        Line.quote(text) + " may have a decimal mark or a thousands separator: give "
                                + ReadOptions.DECIMAL.mention("point") + " or " + ReadOptions.DECIMAL.mention("comma"));
            }
            mark = evidence(text);
        }
        String spelled = mark == Mark.COMMA ? swapMarks(text) : text;
        if (!isNumber(spelled)) {
            throw new InvalidFieldException(
                    field,
                    "must be a number with a decimal " + (mark == Mark.COMMA ? "comma" : "point") + ", but is "
                            + Line.quote(text));
        }
        double number = Double.parseDouble(spelled.replaceAll("[, '\u2019]", ""));
        if (Double.isInfinite(number)) {
            throw new InvalidFieldException(field, "must be a finite number");
        }
        return number;
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean looksLikeOne(String text) {
        return isNumber(text) || isNumber(swapMarks(text));
    }

    /** At most one zero after the mark, since 2.000 may be two thousand. */
    public static int whole(String field, String text) {
        String digits = text.endsWith(".0") || text.endsWith(",0") ? text.substring(0, text.length() - 2) : text;
        if (digits.isEmpty() || digits.length() > 9 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new InvalidFieldException(
                    field, text.isEmpty() ? "is missing" : "must be a whole number, but is " + Line.quote(text));
        }
        return Integer.parseInt(digits);
    }

    /** The usual cell, told without a pattern. */
    private boolean isDigits(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '.' && mark == Mark.POINT) {
                points++;
            } else if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points && text.length() < 20;
    }

    private static Mark evidence(String text) {
        boolean point = isNumber(text);
        if (point == isNumber(swapMarks(text))) {
            return Mark.UNKNOWN;
        }
        return point ? Mark.POINT : Mark.COMMA;
    }

    private static boolean isNumber(String text) {
        return text.length() < 400
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    private static String swapMarks(String text) {
        return text.replace('.', '\0').replace(',', '.').replace('\0', ',');
    }

    /** 999, 999.0 and 999,00 are one code. */
    private static String asCode(String text) {
        String code = text.strip().toLowerCase(Locale.ROOT).replace(',', '.');
        return code.contains(".") ? code.replaceFirst("\\.?0{0,20}$", "") : code;
    }
}
