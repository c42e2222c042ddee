package org.freshet.analysis.accuracy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.pooling.CandidateFit;
import org.freshet.analysis.pooling.Heterogeneity;
import org.freshet.analysis.pooling.MethodFit;
import org.freshet.analysis.pooling.PooledSites;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.Refitter;
import org.freshet.statistics.simulation.Accuracy;
import org.freshet.statistics.simulation.ChoiceAccuracy;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.LogVariance;
import org.freshet.statistics.simulation.Probes;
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
    private final List<Distribution> probes;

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
        probes = findProbes().map(Probes::curves).orElse(List.of());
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

    /** What each needs for {@link #simulate}. Where they have the same stations, they share their samples. */
    static Map<MethodAssessor, List<SimulatedRegions>> drawFor(Collection<MethodAssessor> all) {
        Map<Experiment, List<SimulatedRegions>> drawn = SimulatedRegions.drawAll(
                all.stream().collect(Collectors.toMap(one -> one.experiment, MethodAssessor::requests)));
        return all.stream()
                .collect(Collectors.toMap(one -> one, one -> Objects.requireNonNull(drawn.get(one.experiment))));
    }

    /**
     * Hands over the accuracy of each simulated fit, with itself as the truth.
     *
     * @return the bounds of the selected fit, if it is of this method
     */
    Optional<SelectedBounds> simulate(List<SimulatedRegions> drawn, BiConsumer<CandidateFit, Accuracy> receiver) {
        List<CandidateFit> fits = simulatedFits();
        List<Distribution> curves = curves();
        Optional<SelectedBounds> bounds = Optional.empty();
        for (int i = 0; i < fits.size(); i++) {
            Accuracy accuracy = refit(drawn.get(i), fits.get(i));
            receiver.accept(fits.get(i), accuracy);
            if (isSelected(fits.get(i))) {
                Optional<ChoiceAccuracy> choice = probes.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new ChoiceAccuracy(
                                drawn.get(i),
                                probes.stream()
                                        .map(probe -> drawn.get(curves.indexOf(probe)))
                                        .toList(),
                                fitted.average(),
                                settings.probabilities(),
                                settings.confidence()));
                bounds = Optional.of(new SelectedBounds(
                        accuracy, choice, withoutCorrelation(drawn.get(i).truth(), fits.get(i))));
            }
        }
        return bounds;
    }

    private List<Distribution> curves() {
        return Stream.concat(simulatedFits().stream().map(CandidateFit::curve), probes.stream())
                .distinct()
                .toList();
    }

    private List<SimulatedRegions.Request> requests() {
        Optional<Distribution> chosen =
                fits().stream().filter(this::isSelected).findFirst().map(CandidateFit::curve);
        return curves().stream()
                .map(curve -> new SimulatedRegions.Request(
                        Truth.of(curve, experiment.pool(), spread),
                        Math.max(Refitter.momentsFor(curve.family()), probes.contains(curve) ? 4 : 0),
                        chosen.equals(Optional.of(curve))))
                .toList();
    }

    /** Only the selected curve needs them, and only where Freshet chose its family. */
    private Optional<Probes> findProbes() {
        return selected.method().equals(fitted.method()) && !settings.pins(selected.distribution())
                ? Probes.of(
                        experiment.pool(),
                        fitted.average(),
                        fits().stream().map(CandidateFit::curve).toList())
                : Optional.empty();
    }

    private Accuracy withoutCorrelation(Truth truth, CandidateFit fit) {
        Experiment apart = new Experiment(
                experiment.gauges(),
                experiment.pool(),
                0,
                Math.min(LogVariance.REPETITIONS, experiment.repetitions()),
                experiment.streams());
        var request = new SimulatedRegions.Request(truth, Refitter.momentsFor(fit.family()), true);
        return refit(SimulatedRegions.draw(apart, List.of(request)).get(0), fit);
    }

    Truth truth(CandidateFit fit, int stations) {
        return Truth.of(fit.curve(), experiment.pool(), spread, stations);
    }

    List<SimulatedRegions> draw(List<SimulatedRegions.Request> requests) {
        return SimulatedRegions.draw(experiment, requests);
    }

    Accuracy refit(SimulatedRegions regions, CandidateFit estimator) {
        return new Accuracy(regions, estimator.curve(), settings.probabilities(), settings.confidence());
    }

    private boolean isSelected(CandidateFit fit) {
        return selected.equals(new Estimator(fitted.method(), fit.family()));
    }
}
