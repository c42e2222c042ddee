package org.freshet.analysis.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.pooling.PooledSites;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Heterogeneity;
import org.freshet.analysis.result.MethodResult;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.distributions.Probability;
import org.freshet.statistics.regions.Dispersion;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.HomogeneousRegions;
import org.freshet.statistics.simulation.SimulatedRegions;
import org.freshet.statistics.simulation.Streams;
import org.freshet.statistics.simulation.Truth;
import org.jspecify.annotations.Nullable;

/** Simulates the accuracy of a region's fits under one method. */
final class MethodAssessor {
    /** The pilot estimates one mean square, to about 1% with this many regions of ten stations. */
    private static final int PILOT_REPETITIONS = 2048;

    private final PooledSites pooled;
    private final MethodResult fitted;
    private final Settings settings;
    private final Experiment experiment;
    private final double spread;

    MethodAssessor(PooledSites pooled, MethodResult fitted, Settings settings, double correlation) {
        this.pooled = pooled;
        this.fitted = fitted;
        this.settings = settings;
        Streams streams = new Streams(settings.seed()).of("accuracy");
        experiment = new Experiment(
                pooled.gauges(), Pool.of(pooled.weights()), correlation, settings.repetitions(), streams);
        spread = settings.spread() != null ? settings.spread() : estimateSpread();
    }

    /** The spread that was set or estimated. A {@link Truth} may have to narrow it. */
    double spread() {
        return spread;
    }

    /** The accuracy of every accepted fit and of the selected one, which alone keeps its stations. */
    Map<String, Accuracy> simulate(@Nullable String selected) {
        List<SimulatedRegions.Request> requests = new ArrayList<>();
        fitted.fits().forEach((name, fit) -> {
            if (fit.accepted() || name.equals(selected)) {
                Family family = Family.valueOf(name);
                Truth truth = Truth.of(family.of(fit.parameters()), experiment.pool(), spread);
                requests.add(new SimulatedRegions.Request(truth, family.parameterCount(), name.equals(selected)));
            }
        });
        List<Probability> probabilities = settings.returnPeriods().stream()
                .map(Probability::ofReturnPeriod)
                .toList();
        Map<String, Accuracy> accuracies = new LinkedHashMap<>();
        if (!requests.isEmpty()) {
            for (SimulatedRegions regions : SimulatedRegions.draw(experiment, requests)) {
                Family family = regions.truth().curve().family();
                accuracies.put(family.name(), new Accuracy(regions, family, probabilities, settings.confidence()));
            }
        }
        return accuracies;
    }

    /** What is left of V1² beyond its mean in homogeneous regions with the same correlation. */
    private double estimateSpread() {
        Heterogeneity.Parent parent = fitted.heterogeneity().simulatedFrom();
        if (parent == null || pooled.sites().size() == 1) {
            return 0;
        }
        Experiment pilot = new Experiment(
                experiment.gauges(),
                experiment.pool(),
                experiment.correlation(),
                Math.min(PILOT_REPETITIONS, settings.repetitions()),
                new Streams(settings.seed()).of("pilot"));
        Distribution curve = Family.valueOf(parent.distribution()).of(parent.parameters());
        double observed = Dispersion.of(experiment.pool(), pooled.ratios()).v1();
        double excess = observed * observed
                - HomogeneousRegions.simulate(pilot, curve).v1().meanSquare();
        return excess > 0 ? Math.sqrt(excess) : 0;
    }
}
