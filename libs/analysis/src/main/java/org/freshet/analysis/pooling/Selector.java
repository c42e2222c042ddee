package org.freshet.analysis.pooling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freshet.analysis.result.FitResult;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.result.Warning;
import org.freshet.analysis.result.Wording;
import org.freshet.statistics.distributions.Family;
import org.jspecify.annotations.Nullable;

/** Chooses the growth curve: the pinned distribution, or else the lowest |Z|. */
final class Selector {
    private Selector() {}

    /** Empty where nothing could be fitted. Adds the warnings that go with the choice. */
    static Optional<Selection> select(
            String method, MethodResult result, @Nullable Family pinned, List<Warning> warnings) {
        if (pinned != null) {
            FitResult fit = result.fits().get(pinned.name());
            if (fit != null) {
                if (!Family.candidates().contains(pinned)) {
                    warnings.add(Warning.note(
                            "fit-untested", pinned + " matches t4 by construction, so it has no Z and no AWD."));
                } else if (!fit.accepted()) {
                    warnings.add(Warning.critical(
                            "fit-not-accepted",
                            "The pinned distribution " + pinned + " does not pass the test of fit (" + zOf(fit)
                                    + "; the limit is ±1.64). Rare values may be badly wrong."));
                }
                return Optional.of(new Selection(
                        method,
                        pinned.name(),
                        "pinned in the settings" + (fit.z() == null ? "" : " (" + zOf(fit) + ")"),
                        fit.growth()));
            }
            warnings.add(Warning.critical(
                    "pinned-fit-failed",
                    "The pinned distribution " + pinned + " cannot be fitted: "
                            + result.failedFits().get(pinned.name())
                            + ". The distribution with the lowest |Z| stands in for it."));
        }
        return result.fits().entrySet().stream()
                .min(Comparator.comparingDouble(e -> distance(e.getValue())))
                .map(best -> {
                    FitResult fit = best.getValue();
                    if (!fit.accepted()) {
                        warnings.add(Warning.critical(
                                "no-acceptable-fit",
                                "No distribution passes the test of fit. The nearest is " + best.getKey() + " ("
                                        + zOf(fit) + "; the limit is ±1.64). Rare values may be badly wrong."));
                    }
                    String reason = fit.z() == null ? "the first that could be fitted" : "the lowest |Z|";
                    return new Selection(
                            method, best.getKey(), reason + " under " + method + " (" + zOf(fit) + ")", fit.growth());
                });
    }

    private static double distance(FitResult fit) {
        return fit.z() == null ? Double.POSITIVE_INFINITY : Math.abs(fit.z());
    }

    private static String zOf(FitResult fit) {
        return fit.z() == null ? "Z is unknown" : "Z = " + Wording.decimals(fit.z(), 2);
    }
}
