package org.freshet.formats.tables;

import java.util.ArrayList;
import java.util.List;
import org.freshet.formats.Limit;
import org.jspecify.annotations.Nullable;

/** What divides a line into cells. A record never spans lines, so a stray quotation mark spoils one row and no more. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The cells without padding and quotes; null where a quotation mark is not closed. */
    @Nullable
    List<String> split(String line) {
        String text = this == SPACES ? line.replace('\t', ' ').strip() : line;
        List<String> cells = new ArrayList<>();
        int from = 0;
        while (from <= text.length()) {
            while (from < text.length() && text.charAt(from) == ' ') {
                from++;
            }
            boolean quoted = from < text.length() && text.charAt(from) == '"';
            int closing = quoted ? closingQuote(text, from) : from;
            if (closing < 0) {
                return null;
            }
            int to = text.indexOf(mark, closing);
            to = to < 0 ? text.length() : to;
            String cell = quoted
                    ? text.substring(from + 1, closing).replace("\"\"", "\"") + text.substring(closing + 1, to)
                    : text.substring(from, to);
            cells.add(cell.strip());
            Limit.COLUMNS.check(cells.size());
            from = to + 1;
        }
        return cells;
    }

    private static int closingQuote(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }
}
