package org.freshet.analysis.pooling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freshet.analysis.text.Wording;
import org.freshet.analysis.warnings.Warning;
import org.freshet.analysis.warnings.WarningCode;
import org.freshet.statistics.distributions.Family;
import org.jspecify.annotations.Nullable;

/** Chooses the growth curve: the pinned distribution, or else the lowest |Z|. */
final class Selector {
    private Selector() {}

    /** Empty where nothing could be fitted. Adds the warnings that go with the choice. */
    static Optional<FittedRegion.Choice> select(MethodFit result, @Nullable Family pinned, List<Warning> warnings) {
        if (pinned != null) {
            CandidateFit fit = result.fit(pinned).orElse(null);
            if (fit != null) {
                if (!Family.candidates().contains(pinned)) {
                    warnings.add(WarningCode.FIT_UNTESTED.warn(
                            pinned + " matches t4 by construction, so it has no Z and no AWD."));
                } else if (!fit.accepted()) {
                    warnings.add(WarningCode.FIT_NOT_ACCEPTED.warn(
                            "The pinned distribution " + pinned + " does not pass the test of fit (" + zOf(fit)
                                    + "; the limit is ±1.64). Rare values may be badly wrong."));
                }
                return Optional.of(new FittedRegion.Choice(
                        fit, "pinned in the settings" + (fit.z() == null ? "" : " (" + zOf(fit) + ")")));
            }
            warnings.add(WarningCode.PINNED_FIT_FAILED.warn("The pinned distribution " + pinned + " cannot be fitted: "
                    + result.failures().get(pinned)
                    + ". The distribution with the lowest |Z| stands in for it."));
        }
        return result.fits().stream()
                .min(Comparator.comparingDouble(Selector::distance))
                .map(fit -> {
                    if (!fit.accepted()) {
                        warnings.add(WarningCode.NO_ACCEPTABLE_FIT.warn(
                                "No distribution passes the test of fit. The nearest is " + fit.family() + " ("
                                        + zOf(fit) + "; the limit is ±1.64). Rare values may be badly wrong."));
                    }
                    String reason = fit.z() == null ? "the first that could be fitted" : "the lowest |Z|";
                    return new FittedRegion.Choice(fit, reason + " under " + result.method() + " (" + zOf(fit) + ")");
                });
    }

    private static double distance(CandidateFit fit) {
        return fit.z() == null ? Double.POSITIVE_INFINITY : Math.abs(fit.z());
    }

    private static String zOf(CandidateFit fit) {
        return fit.z() == null ? "Z is unknown" : "Z = " + Wording.decimals(fit.z(), 2);
    }
}
