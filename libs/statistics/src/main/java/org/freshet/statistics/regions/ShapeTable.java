package org.freshet.statistics.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.distributions.Family;

/**
 * A three-parameter family's profiles on a grid of shapes. It answers "which member has this τ3" by cubic
 * interpolation, thousands of times faster than the root search.
 */
final class ShapeTable {
    private static final int POINTS = 4;

    private final List<Profile> nodes;

    /** Covers the interval of τ3 for every station, as far as the family reaches. */
    ShapeTable(Family family, Pool pool, double leastT3, double mostT3) {
        ShapeRange range = ShapeRange.of(family);
        List<Profile> rising = walk(range, pool, -1, leastT3);
        Collections.reverse(rising);
        rising.add(pool.profile(range.member().apply(0)));
        rising.addAll(walk(range, pool, 1, mostT3));
        nodes = rising;
    }

    /** From shape zero towards lower or higher τ3, until two nodes are past the target. */
    private static List<Profile> walk(ShapeRange range, Pool pool, int direction, double target) {
        List<Profile> walked = new ArrayList<>();
        double shape = 0;
        for (int past = 0; past < POINTS / 2; ) {
            double next =
                    range.clamp(shape + direction * range.skewSign() * range.step() * Math.max(1, Math.abs(shape)));
            Profile profile = pool.profile(range.member().apply(next));
            if (next == shape || !profile.isResolved()) {
                break;
            }
            walked.add(profile);
            shape = next;
            if (IntStream.range(0, pool.groups())
                    .allMatch(g -> direction * (profile.ofGroup(g).t3() - target) > 0)) {
                past++;
            }
        }
        return walked;
    }

    Family family() {
        return nodes.get(0).distribution().family();
    }

    /** One number for each node, in order of rising τ3. */
    double[] column(ToDoubleFunction<Profile> value) {
        return nodes.stream().mapToDouble(value).toArray();
    }

    Curve curve(ToDoubleFunction<Profile> t3, ToDoubleFunction<Profile> value) {
        return new Curve(column(t3), column(value));
    }

    /** One column as a function of τ3, constant beyond its ends. */
    static final class Curve {
        private final double[] axis;
        private final double[] values;

        private Curve(double[] axis, double[] values) {
            this.axis = axis;
            this.values = values;
        }

        boolean reaches(double t3) {
            return new Stencil(axis).moveTo(t3);
        }

        double at(double t3) {
            Stencil stencil = new Stencil(axis);
            stencil.moveTo(t3);
            return stencil.of(values);
        }
    }

    /** The nodes around a τ3 and their Lagrange weights. One stencil serves every column. */
    static final class Stencil {
        private final double[] axis;
        private final double[] weights = new double[POINTS];
        private int first;

        Stencil(double[] axis) {
            this.axis = axis;
        }

        /** Moves to a τ3. Outside the table it moves to the nearer end and returns false. */
        boolean moveTo(double t3) {
            double x = Math.max(axis[0], Math.min(axis[axis.length - 1], t3));
            int found = Arrays.binarySearch(axis, x);
            first = Math.max(0, Math.min(axis.length - POINTS, (found < 0 ? -found - 1 : found) - POINTS / 2));
            for (int i = 0; i < POINTS; i++) {
                double numerator = 1;
                double denominator = 1;
                for (int j = 0; j < POINTS; j++) {
                    if (j != i) {
                        numerator *= x - axis[first + j];
                        denominator *= axis[first + i] - axis[first + j];
                    }
                }
                weights[i] = numerator / denominator;
            }
            return x == t3;
        }

        double of(double[] column) {
            double sum = 0;
            for (int i = 0; i < POINTS; i++) {
                sum += weights[i] * column[first + i];
            }
            return sum;
        }
    }
}
