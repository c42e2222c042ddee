package org.freshet.statistics.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.moments.Ratios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscordancyTest {

    /** As lmomRFA 3.8 prints them. */
    @ParameterizedTest
    @CsvSource({"5, 1.333", "7, 1.917", "10, 2.491", "14, 2.971", "15, 3", "300, 3"})
    void criticalValuesAreHoskingAndWalliss(int stations, double published) {
        assertThat(Discordancy.criticalValue(stations)).isCloseTo(published, within(6e-4));
    }

    @Test
    void isUndefinedForRatiosInOnePlane() {
        List<Ratios> flat = IntStream.range(0, 8)
                .mapToObj(i -> new Ratios(0.2 + 0.01 * i, 0.1 + 0.002 * i * i, 0.3 - 0.02 * i))
                .toList();

        assertThat(Discordancy.of(flat)).isEmpty();
    }
}
