package org.freshet.analysis.region;

/** The work of a region's simulations, in values drawn with the default methods. */
public record Cost(long draws) {
    /** About two minutes on two cores. */
    public static final long LIMIT = 10_000_000_000L;

    /** About a second. */
    private static final long SMALL = 100_000_000;

    /** Beyond the default two, each method adds half as much again. A comparison tries each method on the fits of every other. */
    public static Cost of(long values, Settings settings) {
        long methods = settings.methods().size();
        long passes = Math.max(2, methods * (settings.get(Setting.COMPARE) ? 1 + methods : 1));
        return new Cost(values * settings.repetitions() * passes / 2);
    }

    public boolean isSmall() {
        return draws <= SMALL;
    }
}
