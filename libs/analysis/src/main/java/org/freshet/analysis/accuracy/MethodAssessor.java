package org.freshet.analysis.accuracy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freshet.analysis.pooling.PooledSites;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Heterogeneity;
import org.freshet.analysis.result.MethodResult;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.Refitter;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.SimulatedRegions;
import org.freshet.statistics.simulation.SpreadEstimate;
import org.freshet.statistics.simulation.Streams;
import org.freshet.statistics.simulation.Truth;
import org.jspecify.annotations.Nullable;

/** Simulates a region under one method. */
final class MethodAssessor {
    private final MethodResult fitted;
    private final Settings settings;
    private final Experiment experiment;
    private final double spread;

    MethodAssessor(PooledSites pooled, MethodResult fitted, Settings settings, double correlation) {
        this.fitted = fitted;
        this.settings = settings;
        Streams streams = new Streams(settings.seed()).of("accuracy");
        experiment = new Experiment(
                pooled.gauges(), Pool.of(pooled.weights()), correlation, settings.repetitions(), streams);
        Heterogeneity.Parent parent = fitted.heterogeneity().simulatedFrom();
        if (settings.spread() != null) {
            spread = pooled.sites().size() > 1 ? settings.spread() : 0;
        } else if (parent != null) {
            spread = SpreadEstimate.of(
                    experiment,
                    pooled.ratios(),
                    Family.valueOf(parent.distribution()).of(parent.parameters()));
        } else {
            spread = 0;
        }
    }

    /** The spread that was set or estimated. A {@link Truth} may have to narrow it. */
    double spread() {
        return spread;
    }

    int stations() {
        return experiment.pool().size();
    }

    Map<String, Distribution> curves() {
        Map<String, Distribution> curves = new LinkedHashMap<>();
        fitted.fits().keySet().forEach(family -> curves.put(family, curve(family)));
        return curves;
    }

    /** The accepted fits, and the selected one if it is of this method. */
    List<String> simulatedFits(@Nullable String selected) {
        return fitted.fits().entrySet().stream()
                .filter(fit -> fit.getValue().accepted() || fit.getKey().equals(selected))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The accuracy of each simulated fit, with itself as the truth. Only the selected one keeps its stations. */
    Map<String, Accuracy> simulate(@Nullable String selected) {
        List<String> families = simulatedFits(selected);
        List<SimulatedRegions> drawn = draw(families.stream()
                .map(name -> new SimulatedRegions.Request(
                        truth(name, stations()), Refitter.momentsFor(Family.valueOf(name)), name.equals(selected)))
                .toList());
        Map<String, Accuracy> accuracies = new LinkedHashMap<>();
        for (int i = 0; i < families.size(); i++) {
            accuracies.put(families.get(i), refit(drawn.get(i), families.get(i)));
        }
        return accuracies;
    }

    Truth truth(String family, int stations) {
        return Truth.of(curve(family), experiment.pool(), spread, stations);
    }

    List<SimulatedRegions> draw(List<SimulatedRegions.Request> requests) {
        return requests.isEmpty() ? List.of() : SimulatedRegions.draw(experiment, requests);
    }

    Accuracy refit(SimulatedRegions regions, String family) {
        return new Accuracy(regions, curve(family), settings.probabilities(), settings.confidence());
    }

    private Distribution curve(String family) {
        return Family.valueOf(family)
                .of(Objects.requireNonNull(fitted.fits().get(family)).parameters());
    }
}
