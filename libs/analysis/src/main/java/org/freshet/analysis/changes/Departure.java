package org.freshet.analysis.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.freshet.analysis.result.Heterogeneity;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.Wording;

/** One way in which the latest revision has left the official one. Programs match the code. */
public record Departure(String code, String message) {
    /** Empty while the official revision still holds. The threshold is a share, such as 0.05. */
    public static List<Departure> between(Result official, Result latest, double threshold) {
        Selection was = official.selected();
        Selection now = latest.selected();
        if (was == null || now == null) {
            return List.of(new Departure("no-curve", "The latest revision has no growth curve."));
        }
        List<Departure> found = new ArrayList<>();
        Predicate<Move> tooFar = move -> Math.abs(move.relative()) > threshold;
        Move.ofGrowth(official, latest, Move.HEADLINE)
                .filter(tooFar)
                .ifPresent(move ->
                        found.add(new Departure("growth", "The 100-year growth factor is " + distance(move) + ".")));
        Move.largest(official, latest)
                .filter(tooFar)
                .ifPresent(move -> found.add(new Departure(
                        "design-value", "The 100-year value at " + move.station() + " is " + distance(move) + ".")));
        if (!was.distribution().equals(now.distribution())) {
            found.add(new Departure(
                    "distribution",
                    "The distribution has changed from " + was.distribution() + " to " + now.distribution() + "."));
        }
        if (!verdict(official, was).equals(verdict(latest, now))) {
            found.add(new Departure(
                    "homogeneity",
                    "The region was " + verdict(official, was) + ", and is now " + verdict(latest, now) + "."));
        }
        return found;
    }

    private static String distance(Move move) {
        return Wording.decimals(100 * Math.abs(move.relative()), 1) + "% " + (move.relative() > 0 ? "above" : "below")
                + " the official one";
    }

    private static String verdict(Result result, Selection selected) {
        Heterogeneity.Verdict verdict = Objects.requireNonNull(result.methods().get(selected.method()))
                .heterogeneity()
                .verdict();
        return verdict == null ? "untested for homogeneity" : verdict.label().replace('-', ' ');
    }
}
