package org.freshet.statistics.clusters;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;

/**
 * Points whose every coordinate has been scaled to a mean of 0 and a standard deviation of 1. They go by their position
 * in the list that they were made from, counted from 0. Distances are Euclidean, and instances are immutable.
 */
public final class Points {
    private static final int MAX_SWEEPS = 100;

    private final double[][] rows;

    private Points(double[][] rows) {
        this.rows = rows;
    }

    /**
     * Scales a copy of each column by its mean and its sample standard deviation.
     *
     * @param values one row of finite coordinates for each point; at least two rows, all of one length
     * @throws IllegalArgumentException if a column does not vary
     */
    public static Points standardised(List<double[]> values) {
        double[][] rows = values.stream().map(double[]::clone).toArray(double[][]::new);
        for (int j = 0; j < rows[0].length; j++) {
            int column = j;
            DescriptiveStatistics summary = new DescriptiveStatistics(
                    values.stream().mapToDouble(row -> row[column]).toArray());
            double mean = summary.getMean();
            double deviation = summary.getStandardDeviation();
            if (!(deviation > 0)) {
                throw new IllegalArgumentException("column " + j + " does not vary");
            }
            for (double[] row : rows) {
                row[j] = (row[j] - mean) / deviation;
            }
        }
        return new Points(rows);
    }

    /**
     * The two groups that the method of Ward (1963) joins last, when it starts from single points and always joins the
     * pair with the least {@link #joiningCost}. They are found by chains of nearest neighbours, in about n² steps.
     *
     * @param members at least two points, none of them twice
     * @return two groups, each in rising order
     */
    public List<List<Integer>> wardSplit(List<Integer> members) {
        List<Cluster> active =
                new ArrayList<>(members.stream().map(i -> cluster(List.of(i))).toList());
        Deque<Cluster> chain = new ArrayDeque<>();
        while (true) {
            if (chain.isEmpty()) {
                chain.push(active.get(0));
            }
            Cluster top = chain.pop();
            // The one before it wins a tie, so that a chain cannot go round in a circle.
            Cluster nearest = chain.peek();
            double least = nearest == null ? Double.POSITIVE_INFINITY : top.cost(nearest);
            for (Cluster other : active) {
                if (other != top && top.cost(other) < least) {
                    least = top.cost(other);
                    nearest = other;
                }
            }
            Objects.requireNonNull(nearest, "a split needs two points");
            if (active.size() == 2) {
                return List.of(top.members, nearest.members);
            }
            if (nearest == chain.peek()) {
                active.remove(top);
                active.remove(chain.pop());
                active.add(cluster(Stream.concat(top.members.stream(), nearest.members.stream())
                        .sorted()
                        .toList()));
            } else {
                chain.push(top);
                chain.push(nearest);
            }
        }
    }

    /**
     * The k-means iteration of Lloyd (1982) from these groups: every point moves to the group with the nearest centre,
     * and the centres are computed again. It stops when no point moves, before a sweep that would leave a group empty,
     * or after 100 sweeps.
     *
     * @param groups none of them empty, and no point in two
     * @return as many groups, in the same order
     */
    public List<List<Integer>> refined(List<List<Integer>> groups) {
        List<Integer> all = groups.stream().flatMap(List::stream).sorted().toList();
        List<List<Integer>> current = groups;
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            List<double[]> centres = current.stream().map(this::centre).toList();
            List<List<Integer>> next = List.copyOf(all.stream()
                    .collect(Collectors.groupingBy(
                            i -> IntStream.range(0, centres.size())
                                    .boxed()
                                    .min(Comparator.comparingDouble(c -> MathArrays.distance(rows[i], centres.get(c))))
                                    .orElseThrow(),
                            TreeMap::new,
                            Collectors.toList()))
                    .values());
            if (next.size() < current.size() || next.equals(current)) {
                break;
            }
            current = next;
        }
        return current;
    }

    /**
     * How much the sum of squares within groups grows when these two are joined: |a|·|b|/(|a| + |b|) times the squared
     * distance between their centres. Neither may be empty.
     */
    public double joiningCost(List<Integer> a, List<Integer> b) {
        return cluster(a).cost(cluster(b));
    }

    /** The other points, the nearest first. */
    public List<Integer> nearest(int point) {
        double[] distances = Arrays.stream(rows)
                .mapToDouble(row -> MathArrays.distance(row, rows[point]))
                .toArray();
        return IntStream.range(0, rows.length)
                .filter(i -> i != point)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .toList();
    }

    private double[] centre(List<Integer> members) {
        return IntStream.range(0, rows[0].length)
                .mapToDouble(j ->
                        members.stream().mapToDouble(i -> rows[i][j]).average().orElseThrow())
                .toArray();
    }

    private Cluster cluster(List<Integer> members) {
        return new Cluster(members, centre(members));
    }

    private static final class Cluster {
        final List<Integer> members;
        final double[] centre;

        Cluster(List<Integer> members, double[] centre) {
            this.members = members;
            this.centre = centre;
        }

        double cost(Cluster other) {
            double distance = MathArrays.distance(centre, other.centre);
            return distance
                    * distance
                    * ((double) members.size() * other.members.size() / (members.size() + other.members.size()));
        }
    }
}
