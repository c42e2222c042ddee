package org.freshet.formats;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.freshet.analysis.series.InvalidFieldException;

/** A table's row, read by column name. */
record Row(long line, Map<String, Integer> columns, List<String> cells) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d{1,3})?");

    /** One trailing zero at most, since 2.000 may be two thousand. */
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}(\\.0)?");

    /** Empty where the table has no such column. */
    String text(String column) {
        Integer index = columns.get(column);
        return index == null ? "" : cells.get(index);
    }

    double number(String column) {
        return parse(column, DECIMAL, "a number with a decimal point and no thousands separator");
    }

    int whole(String column) {
        return (int) parse(column, WHOLE, "a whole number");
    }

    private double parse(String column, Pattern form, String expected) {
        String text = text(column);
        if (text.isEmpty()) {
            throw new InvalidFieldException(column, "is missing");
        }
        if (!form.matcher(text).matches()) {
            throw new InvalidFieldException(column, "must be " + expected + ", but is " + Findings.quote(text));
        }
        return Double.parseDouble(text);
    }
}
