package org.freshet.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PooledGrowthTest {
    /** R's lmom gives this sample, whose mean is 58.1, a 100-year value of 214.22. A multiple of it has the same ratios. */
    @Test
    void givesTheGrowthFactorOfR() {
        double[] maxima = {31, 35, 38, 42, 45, 51, 58, 67, 84, 130};

        double growth = PooledGrowth.of(List.of(
                        maxima, Arrays.stream(maxima).map(value -> 3 * value).toArray()))
                .quantile(0.99);

        assertThat(58.1 * growth).isCloseTo(214.22, within(0.005));
    }
}
