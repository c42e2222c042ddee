package org.freshet.analysis.pooling;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.statistics.distributions.Distribution;
import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;
import org.freshet.statistics.moments.Ratios;
import org.freshet.statistics.regions.Discordancy;
import org.freshet.statistics.regions.Dispersion;
import org.freshet.statistics.regions.Fit;
import org.freshet.statistics.regions.ParentDistribution;
import org.freshet.statistics.regions.Pool;
import org.freshet.statistics.regions.Profile;
import org.freshet.statistics.regions.RatioDiagram;
import org.freshet.statistics.regions.RegionalFit;
import org.freshet.statistics.simulation.Experiment;
import org.freshet.statistics.simulation.HomogeneousRegions;
import org.freshet.statistics.simulation.Streams;
import org.jspecify.annotations.Nullable;

/** D, H, Z, AWD and the fits of a region under one method. */
final class MethodFitter {
    private static final double CRITICAL_Z = 1.64;

    /** Another simulation of a like region moves the gap between two |Z| by less than this. */
    private static final double Z_MARGIN = 0.4;

    /** Censoring changes the bias of t4, so regions are alike only while this share of their values differs in it. */
    private static final double ALIKE_CENSORING = 0.03;

    private final Settings settings;
    private final double indexFactor;
    private final PooledSites pooled;
    private final Pool pool;
    private final Ratios average;
    private final @Nullable ParentDistribution parent;
    private final @Nullable HomogeneousRegions chance;

    /** All that the simulation for H and Z needs. */
    private record Plan(
            PooledSites pooled,
            Experiment experiment,
            Ratios average,
            @Nullable ParentDistribution parent) {
        static Plan of(PooledSites pooled, Settings settings) {
            Pool pool = Pool.of(pooled.weights());
            Ratios average = pool.average(pooled.ratios());
            Streams streams = new Streams(settings.get(Setting.SEED)).of("heterogeneity");
            return new Plan(
                    pooled,
                    new Experiment(pooled.gauges(), pool, 0, settings.repetitions(), streams),
                    average,
                    ParentDistribution.of(pool, average).orElse(null));
        }
    }

    private MethodFitter(Plan plan, @Nullable HomogeneousRegions chance, Settings settings, double indexFactor) {
        this.indexFactor = indexFactor;
        this.settings = settings;
        this.chance = chance;
        pooled = plan.pooled();
        pool = plan.experiment().pool();
        average = plan.average();
        parent = plan.parent();
    }

    static MethodFitter of(PooledSites pooled, Settings settings) {
        return of(pooled, settings, settings.intervalFactor());
    }

    static MethodFitter of(PooledSites pooled, Settings settings, double indexFactor) {
        return ofEach(List.of(pooled), settings, indexFactor).get(0);
    }

    /** In the order given. Where they have the same stations, they share their simulated samples. */
    static List<MethodFitter> ofEach(List<PooledSites> all, Settings settings, double indexFactor) {
        List<Plan> plans =
                all.parallelStream().map(pooled -> Plan.of(pooled, settings)).toList();
        Map<Experiment, Distribution> parents = new HashMap<>();
        for (Plan plan : plans) {
            if (plan.parent() != null) {
                parents.put(plan.experiment(), plan.parent().distribution());
            }
        }
        Map<Experiment, HomogeneousRegions> chance = HomogeneousRegions.simulateAll(parents);
        return plans.stream()
                .map(plan -> new MethodFitter(plan, chance.get(plan.experiment()), settings, indexFactor))
                .toList();
    }

    MethodFit fit(Method method) {
        List<CandidateFit> fits = new ArrayList<>();
        Map<Family, String> failures = new EnumMap<>(Family.class);
        Stream.concat(Family.candidates().stream(), settings.get(Setting.DISTRIBUTION).stream())
                .distinct()
                .forEach(family -> {
                    Fit fit = RegionalFit.of(family, pool, average);
                    if (fit instanceof Fit.Failure failure) {
                        failures.put(family, failure.reason());
                    } else {
                        fits.add(describe(fit.orElseThrow()));
                    }
                });
        Optional<Discordancy> discordancy = Discordancy.of(pooled.ratios());
        return new MethodFit(
                method,
                discordancy.map(this::sitesWith).orElse(pooled.sites()),
                List.of(),
                average,
                discordancy.map(Discordancy::critical).orElse(null),
                heterogeneity(),
                fits,
                failures);
    }

    private List<SiteMoments> sitesWith(Discordancy discordancy) {
        return IntStream.range(0, pool.size())
                .mapToObj(i -> pooled.sites()
                        .get(i)
                        .withDiscordancy(discordancy.values().get(i), discordancy.critical()))
                .toList();
    }

    Heterogeneity heterogeneity() {
        if (parent == null || chance == null) {
            return new Heterogeneity(null, null, null, null, null);
        }
        Heterogeneity.Parent source = new Heterogeneity.Parent(
                parent.distribution().family(), parent.distribution().parameters(), parent.fallback());
        if (pool.size() == 1) {
            return new Heterogeneity(null, null, null, null, source);
        }
        Dispersion observed = Dispersion.of(pool, pooled.ratios());
        return Heterogeneity.of(
                finite(chance.v1().standardise(observed.v1())),
                finite(chance.v2().standardise(observed.v2())),
                finite(chance.v3().standardise(observed.v3())),
                source);
    }

    private CandidateFit describe(Distribution curve) {
        Profile profile = pool.profile(curve);
        boolean tested = Family.candidates().contains(curve.family());
        RatioDiagram diagram = tested ? new RatioDiagram(curve.family(), pool, pooled.ratios()) : null;
        Double z = chance == null || !tested ? null : finite(chance.goodnessOfFit(profile.t4(), average.t4()));
        return new CandidateFit(
                curve.family(),
                curve.parameters(),
                z,
                diagram == null ? null : diagram.averageWeightedDistance(),
                !tested || (z != null && Math.abs(z) <= CRITICAL_Z),
                diagram == null ? List.of() : diagram.curve(),
                indices(pooled, profile));
    }

    /** The fit that would be selected for much the same stations, if it is of interest. */
    Optional<CandidateFit> choiceFor(Method method, PooledSites other, Predicate<CandidateFit> ofInterest) {
        // The other analysis needs a simulation of its own only where this one leaves the choice open.
        double recensored = Math.abs(censoredShare(other) - censoredShare(pooled));
        List<CandidateFit> likely = recensored < ALIKE_CENSORING ? likelyChoices(other) : List.of();
        if (!likely.isEmpty() && likely.stream().noneMatch(ofInterest)) {
            return Optional.empty();
        }
        if (likely.size() == 1 && recensored < ALIKE_CENSORING / 10) {
            return Optional.of(likely.get(0));
        }
        return of(other, settings, indexFactor).choice(method).filter(ofInterest);
    }

    private static double censoredShare(PooledSites of) {
        return (double) of.sites().stream().mapToInt(SiteMoments::censored).sum()
                / of.sites().stream().mapToInt(SiteMoments::n).sum();
    }

    /** Without the warnings that go with it. */
    Optional<CandidateFit> choice(Method method) {
        return Selector.select(fit(method), settings.get(Setting.DISTRIBUTION).orElse(null), new ArrayList<>())
                .map(FittedRegion.Choice::fit);
    }

    /** Judged by this region's simulation. They have only their curves and indices. */
    private List<CandidateFit> likelyChoices(PooledSites other) {
        Pool otherPool = Pool.of(other.weights());
        Ratios otherAverage = otherPool.average(other.ratios());
        List<Profile> profiles = settings.get(Setting.DISTRIBUTION).map(List::of).orElse(Family.candidates()).stream()
                .map(family -> RegionalFit.of(family, otherPool, otherAverage))
                .filter(Fit.Found.class::isInstance)
                .map(fit -> otherPool.profile(fit.orElseThrow()))
                .toList();
        ToDoubleFunction<Profile> distance = profile -> chance == null
                ? 0
                : Math.abs(chance.goodnessOfFit(profile.t4() - otherAverage.t4() + average.t4(), average.t4()));
        double nearest = profiles.stream().mapToDouble(distance).min().orElse(0);
        return profiles.stream()
                .filter(profile -> distance.applyAsDouble(profile) <= nearest + Z_MARGIN)
                .map(profile -> new CandidateFit(
                        profile.distribution().family(),
                        profile.distribution().parameters(),
                        null,
                        null,
                        true,
                        List.of(),
                        indices(other, profile)))
                .toList();
    }

    private Map<String, Double> indices(PooledSites of, Profile profile) {
        Map<String, Double> indices = new LinkedHashMap<>();
        for (int i = 0; i < of.sites().size(); i++) {
            SiteMoments site = of.sites().get(i);
            if (site.l1() != null) {
                indices.put(
                        site.station(),
                        indexFactor * site.l1() / profile.ofStation(i).l1());
            }
        }
        return indices;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
