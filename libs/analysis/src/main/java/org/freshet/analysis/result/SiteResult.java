package org.freshet.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freshet.analysis.region.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One station analysed on its own.
 *
 * @param selected the overall best fit, or the pinned distribution, with bounds; null unless the status is complete
 * @param best the best fit by each criterion
 * @param regional the station's design values in the regions that hold it
 */
public record SiteResult(
        String station,
        String variable,
        @Nullable String duration,
        @Nullable String unit,
        Status status,
        int n,
        int censored,
        @Nullable Outliers grubbsBeck,
        Map<String, TestResult> tests,
        @Nullable Choice selected,
        Map<String, Estimator> best,
        List<Regional> regional,
        List<Warning> warnings,
        List<SiteFit> fits,
        List<FailedFit> failedFits,
        Settings settings,
        String release) {

    public SiteResult {
        warnings = Warning.gravestFirst(warnings);
    }

    /** The fit to design with. */
    public record Choice(String method, String distribution, String reason, List<DesignValue> design) {}

    /** A fit that does not exist. */
    public record FailedFit(String method, String distribution, String reason) {}

    /**
     * What a region says about the station.
     *
     * @param warnings the region's critical ones
     */
    public record Regional(
            String region,
            @Nullable Long revision,
            String method,
            String distribution,
            List<DesignValue> design,
            List<Warning> warnings) {}

    /** With the station's design values in those of the results that have them. */
    public SiteResult beside(List<Result> results) {
        List<Regional> found = new ArrayList<>();
        for (Result result : results) {
            Selection curve = result.selected();
            if (curve != null && result.variable().equals(variable) && Objects.equals(result.duration(), duration)) {
                List<Warning> critical = result.warnings().stream()
                        .filter(w -> w.severity() == Warning.Severity.CRITICAL)
                        .toList();
                result.stations().stream()
                        .filter(entry -> entry.station().equals(station))
                        .forEach(entry -> found.add(new Regional(
                                result.region(),
                                result.revision(),
                                curve.method(),
                                curve.distribution(),
                                entry.design(),
                                critical)));
            }
        }
        return new SiteResult(
                station,
                variable,
                duration,
                unit,
                status,
                n,
                censored,
                grubbsBeck,
                tests,
                selected,
                best,
                found,
                warnings,
                fits,
                failedFits,
                settings,
                release);
    }
}
