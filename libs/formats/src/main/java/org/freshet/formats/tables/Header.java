package org.freshet.formats.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.series.Units;
import org.jspecify.annotations.Nullable;

/** A table's column names. They are matched by their letters and digits alone, without a unit or a remark in brackets. */
public final class Header {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]{0,80})[)\\]]");
    private static final Pattern UNIT_SUFFIX =
            Pattern.compile("(?i)(?<=\\S)[ _.-](mm|cm|in|inch|inches|cfs|cms|cumecs|m3/?s)$");

    private final List<String> titles;
    private final List<String> keys;

    Header(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        titles = cells.subList(0, width);
        keys = titles.stream().map(Header::keyOf).toList();
    }

    public static String keyOf(String title) {
        String bare = UNIT_SUFFIX
                .matcher(BRACKETS.matcher(title).replaceAll("").strip())
                .replaceFirst("");
        return bare.replaceFirst("^(\\d+)[.,]0$", "$1").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public int width() {
        return titles.size();
    }

    public String title(int column) {
        return titles.get(column);
    }

    public String key(int column) {
        return keys.get(column);
    }

    /** The column of the first of these keys that is there; -1 if none is. */
    public int find(String... wanted) {
        return Stream.of(wanted)
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    public boolean has(String... wanted) {
        return keys.containsAll(List.of(wanted));
    }

    /** A column that the user names: by its very title if there is one, and else by its key. */
    public int named(String title) {
        return IntStream.range(0, width())
                .filter(i -> title(i).equalsIgnoreCase(title))
                .findFirst()
                .orElse(find(keyOf(title)));
    }

    /** The unit in a column's title, where it is one that converts, or such a one for each hour. */
    public @Nullable String unit(int column) {
        return Stream.of(BRACKETS, UNIT_SUFFIX)
                .flatMap(pattern -> pattern.matcher(title(column)).results())
                .map(match -> match.group(1).replaceFirst("(?i)^m3s$", "m3/s"))
                .filter(text -> Units.isConvertible(text.replaceFirst("(?i) ?/ ?h(r|our)?$", "")))
                .findFirst()
                .map(Units::canonical)
                .orElse(null);
    }
}
