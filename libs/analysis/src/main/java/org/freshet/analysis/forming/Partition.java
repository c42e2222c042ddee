package org.freshet.analysis.forming;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.statistics.clusters.Points;

/** Splits the stations until each group passes, and then joins the neighbours that pass together. */
final class Partition {
    /** Two groups are neighbours if one holds one of this many nearest stations to a station of the other. */
    private static final int NEAREST = 3;

    private record Pair(List<Integer> a, List<Integer> b) {
        List<Integer> joined() {
            return Stream.concat(a.stream(), b.stream()).sorted().toList();
        }
    }

    private final Candidates candidates;
    private final Points points;
    private final List<List<Integer>> nearest;
    private final List<List<Integer>> groups = new ArrayList<>();

    private Partition(Candidates candidates, Points points) {
        this.candidates = candidates;
        this.points = points;
        nearest = IntStream.range(0, candidates.stations.size())
                .parallel()
                .mapToObj(i -> points.nearest(i).stream().limit(NEAREST).toList())
                .toList();
    }

    /** Every station is in one group. A group may be too small, or be heterogeneous and too small to split. */
    static List<List<Integer>> of(Candidates candidates, Points points) {
        Partition partition = new Partition(candidates, points);
        partition.split();
        partition.join();
        partition.placeLeftovers();
        partition.join();
        return partition.groups;
    }

    private void split() {
        Deque<List<Integer>> open = new ArrayDeque<>(
                List.of(IntStream.range(0, candidates.stations.size()).boxed().toList()));
        while (!open.isEmpty()) {
            List<Integer> group = open.pop();
            List<List<Integer>> halves = !candidates.isLargeEnough(group) || candidates.isHomogeneous(group)
                    ? List.of()
                    : points.refined(points.wardSplit(group));
            if (halves.stream().anyMatch(candidates::isLargeEnough)) {
                halves.forEach(open::push);
            } else {
                groups.add(group);
            }
        }
    }

    /** The most alike first, as Ward's method would. */
    private void join() {
        for (Optional<Pair> next = nextPair(); next.isPresent(); next = nextPair()) {
            replace(next.get());
        }
    }

    private Optional<Pair> nextPair() {
        Map<Integer, Integer> groupOf = new HashMap<>();
        IntStream.range(0, groups.size()).forEach(g -> groups.get(g).forEach(station -> groupOf.put(station, g)));
        return firstThatPasses(groupOf.entrySet().stream()
                .flatMap(station -> nearest.get(station.getKey()).stream()
                        .map(other -> List.of(station.getValue(), Objects.requireNonNull(groupOf.get(other)))))
                .map(ends -> ends.stream().distinct().sorted().toList())
                .filter(ends -> ends.size() == 2)
                .distinct()
                .map(ends -> new Pair(groups.get(ends.get(0)), groups.get(ends.get(1)))));
    }

    /** What could not join as a group tries station by station, among the regions of its nearest neighbours. */
    private void placeLeftovers() {
        List<Integer> leftovers = groups.stream()
                .filter(group -> !candidates.isLargeEnough(group))
                .flatMap(List::stream)
                .sorted()
                .toList();
        groups.removeIf(group -> !candidates.isLargeEnough(group));
        for (Integer station : leftovers) {
            List<Integer> alone = List.of(station);
            List<Integer> around =
                    points.nearest(station).stream().limit(2L * NEAREST).toList();
            Optional<Pair> home = firstThatPasses(groups.stream()
                    .filter(group -> candidates.isLargeEnough(group) && !Collections.disjoint(group, around))
                    .map(group -> new Pair(group, alone)));
            groups.add(alone);
            home.ifPresent(this::replace);
        }
    }

    private Optional<Pair> firstThatPasses(Stream<Pair> pairs) {
        return pairs
                .map(pair -> Map.entry(pair, points.joiningCost(pair.a(), pair.b())))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList()
                .stream()
                .filter(pair -> candidates.isHomogeneous(pair.joined()))
                .findFirst();
    }

    private void replace(Pair pair) {
        groups.removeAll(List.of(pair.a(), pair.b()));
        groups.add(pair.joined());
    }
}
