package org.freshet.statistics.moments;

import java.util.Locale;

/** A kind of moments. */
public record Method(String name) {
    public static final Method L = new Method("L");
    public static final Method PL = new Method("PL");

    public static Method parse(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        if (!name.equals("L") && !name.equals("PL")) {
            throw new IllegalArgumentException("must name L or PL, but names '" + text + "'");
        }
        return new Method(name);
    }
}
