package org.freshet.statistics.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected groups are those of R 4.2: hclust with ward.D2, and kmeans by Lloyd, both after scale. */
class PointsTest {
    private static final double[][] VALUES = {
        {2.7, 690},
        {3.7, 380},
        {5.7, 770},
        {9.1, 500},
        {2, 720},
        {9, 990},
        {9.4, 380},
        {6.6, 780},
        {6.3, 930},
        {0.6, 210},
        {2.1, 650},
        {1.8, 130}
    };
    private static final Points POINTS = Points.standardised(List.of(VALUES));

    @Test
    void wardsLastJoinIsRs() {
        assertThat(POINTS.wardSplit(range(0, 12)))
                .containsExactlyInAnyOrder(List.of(0, 1, 4, 9, 10, 11), List.of(2, 3, 5, 6, 7, 8));
    }

    @Test
    void kMeansEndsWhereRsDoes() {
        assertThat(POINTS.refined(List.of(range(0, 6), range(6, 12))))
                .containsExactly(List.of(0, 2, 3, 4, 5, 6, 7, 8), List.of(1, 9, 10, 11));
    }

    @Test
    void pointsThatCoincideStillSplit() {
        Points points =
                Points.standardised(List.of(new double[] {1}, new double[] {1}, new double[] {1}, new double[] {2}));

        assertThat(points.refined(points.wardSplit(range(0, 3))))
                .hasSize(2)
                .flatMap(group -> group)
                .containsExactlyInAnyOrder(0, 1, 2);
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }
}
