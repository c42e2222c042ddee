package org.freshet.statistics.screening;

import java.util.Locale;

/** Says how many of a series' smallest values partial moments leave out. */
public record CensoringRule(String label) {
    public static final CensoringRule GRUBBS_BECK = new CensoringRule("grubbs-beck");

    public static CensoringRule parse(String text) {
        String label = text.toLowerCase(Locale.ROOT);
        if (!label.equals("grubbs-beck") && !label.equals("none")) {
            throw new IllegalArgumentException("must be grubbs-beck or none, but is '" + text + "'");
        }
        return new CensoringRule(label);
    }
}
