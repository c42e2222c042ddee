package org.freshet.analysis.sites;

import java.util.ArrayList;
import java.util.List;
import org.freshet.analysis.accuracy.AccuracyWarnings;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.pooling.MeasuredStation;
import org.freshet.analysis.pooling.RegionStation;
import org.freshet.analysis.pooling.SettingsWarnings;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.SiteFit;
import org.freshet.analysis.text.Wording;
import org.freshet.analysis.warnings.Warning;
import org.freshet.analysis.warnings.WarningCode;
import org.freshet.statistics.moments.Method;

/** The warnings of an at-site result. */
final class SiteWarnings {
    private static final double LEVEL = 0.05;

    private SiteWarnings() {}

    static boolean isBiased(SiteFit fit, RegionStation station) {
        return fit.method().equals(Method.PL_WANG) && station.censored() > 0;
    }

    static List<Warning> ofFits(List<SiteFit> fits, RegionStation station) {
        List<Warning> warnings = new ArrayList<>();
        if (fits.stream().anyMatch(fit -> isBiased(fit, station))) {
            warnings.add(WarningCode.BIASED_METHOD.warn(false, SettingsWarnings.BIASED_METHOD));
        }
        if (!(station instanceof MeasuredStation)) {
            warnings.add(WarningCode.NOT_SCREENED.warn(
                    "A table of summaries has no values to screen, or to test a fit against."));
        }
        if (fits.stream().flatMap(fit -> fit.criteria().values().stream()).anyMatch(test -> test.p() == null)) {
            warnings.add(WarningCode.CRITERION_UNDEFINED.warn(
                    "A fit that gives an observation no probability has no A², and ranks last by it. A p-value is missing where"
                            + " too few bootstrap samples could be refitted and tested."));
        }
        return warnings;
    }

    static List<Warning> ofChoice(
            SiteFit fit, List<DesignValue> design, int failed, RegionStation station, Settings settings) {
        List<Warning> warnings = new ArrayList<>();
        String label = fit.estimator().label();
        if (fit.aboveSupport() > 0) {
            warnings.add(
                    WarningCode.ABOVE_UPPER_BOUND.warn(
                            label
                                    + " has an upper bound, and a larger value has already been observed. Its rare values are too low."));
        }
        if (fit.belowSupport() > 0) {
            warnings.add(WarningCode.BELOW_LOWER_BOUND.warn(
                    label + " has a lower bound above " + Wording.count(fit.belowSupport(), "observation") + "."));
        }
        if (fit.criteria().values().stream().anyMatch(test -> test.p() != null && test.p() < LEVEL)) {
            warnings.add(WarningCode.FIT_NOT_ACCEPTED.warn(
                    false, label + " is rejected at the 5% level by at least one criterion."));
        }
        warnings.addAll(AccuracyWarnings.ofRefits(failed, fit.estimator(), true, settings));
        if (design.stream().anyMatch(value -> value.lower() == null || value.upper() == null)) {
            warnings.add(WarningCode.BOUND_UNDEFINED.warn(
                    "Some bounds do not exist: too many simulated values are not positive."));
        }
        int years = station.recordLength() / settings.sample().valuesPerYear();
        if (settings.returnPeriods().stream().anyMatch(period -> period > 2 * years)) {
            warnings.add(WarningCode.EXTRAPOLATION.warn("The record has " + Wording.count(years, "year")
                    + ". Much beyond that the values rest on the choice of"
                    + " distribution, whose error the bounds leave out: prefer the regional ones."));
        }
        return warnings;
    }
}
