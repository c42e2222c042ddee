package org.freshet.statistics.distributions;

import java.util.List;

/** The distributions that Freshet fits. */
public enum Family {
    GEV,
    GLO,
    GNO,
    GPA,
    PE3,
    KAP;

    /** The three-parameter distributions among which Z selects. */
    public static List<Family> candidates() {
        return List.of(GEV, GLO, GNO, GPA, PE3);
    }

    /** A distribution that can be a region's growth curve, by its name in any case. */
    public static Family parseRegional(String name) {
        String wanted = name.equalsIgnoreCase("LN3") ? "GNO" : name;
        return candidates().stream()
                .filter(family -> family.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("must be one of " + candidates() + ", but is '" + name + "'"));
    }
}
