package org.freshet.analysis.accuracy;

import java.util.List;
import java.util.function.BiConsumer;
import org.freshet.analysis.pooling.CandidateFit;
import org.freshet.analysis.pooling.Heterogeneity;
import org.freshet.analysis.pooling.MethodFit;
import org.freshet.analysis.pooling.PooledSites;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.Refitter;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.SimulatedRegions;
import org.freshet.statistics.simulation.SpreadEstimate;
import org.freshet.statistics.simulation.Streams;
import org.freshet.statistics.simulation.Truth;

/** Simulates a region under one method. */
final class MethodAssessor {
    private final MethodFit fitted;
    private final Estimator selected;
    private final Settings settings;
    private final Experiment experiment;
    private final double spread;

    MethodAssessor(PooledSites pooled, MethodFit fitted, Estimator selected, Settings settings, double correlation) {
        this.fitted = fitted;
        this.selected = selected;
        this.settings = settings;
        Streams streams = new Streams(settings.get(Setting.SEED)).of("accuracy");
        experiment = new Experiment(
                pooled.gauges(), Pool.of(pooled.weights()), correlation, settings.repetitions(), streams);
        Heterogeneity.Parent parent = fitted.heterogeneity().simulatedFrom();
        spread = settings.get(Setting.SPREAD)
                .map(given -> pooled.sites().size() > 1 ? given : 0.0)
                .orElseGet(() -> parent == null
                        ? 0
                        : SpreadEstimate.of(
                                experiment,
                                pooled.ratios(),
                                parent.distribution().of(parent.parameters())));
    }

    /** The spread that was set or estimated. A {@link Truth} may have to narrow it. */
    double spread() {
        return spread;
    }

    int stations() {
        return experiment.pool().size();
    }

    List<CandidateFit> fits() {
        return fitted.fits();
    }

    /** The accepted fits, and the selected one if it is of this method. */
    List<CandidateFit> simulatedFits() {
        return fits().stream().filter(fit -> fit.accepted() || isSelected(fit)).toList();
    }

    /** Hands over the accuracy of each simulated fit, with itself as the truth. Only the selected one keeps its stations. */
    void simulate(BiConsumer<CandidateFit, Accuracy> receiver) {
        List<CandidateFit> fits = simulatedFits();
        List<SimulatedRegions> drawn = draw(fits.stream()
                .map(fit -> new SimulatedRegions.Request(
                        truth(fit, stations()), Refitter.momentsFor(fit.family()), isSelected(fit)))
                .toList());
        for (int i = 0; i < fits.size(); i++) {
            receiver.accept(fits.get(i), refit(drawn.get(i), fits.get(i)));
        }
    }

    Truth truth(CandidateFit fit, int stations) {
        return Truth.of(fit.curve(), experiment.pool(), spread, stations);
    }

    List<SimulatedRegions> draw(List<SimulatedRegions.Request> requests) {
        return requests.isEmpty() ? List.of() : SimulatedRegions.draw(experiment, requests);
    }

    Accuracy refit(SimulatedRegions regions, CandidateFit estimator) {
        return new Accuracy(regions, estimator.curve(), settings.probabilities(), settings.confidence());
    }

    private boolean isSelected(CandidateFit fit) {
        return selected.equals(new Estimator(fitted.method(), fit.family()));
    }
}
