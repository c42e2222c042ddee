package org.freshet.ingest.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.freshet.analysis.series.SeriesId;
import org.freshet.ingest.history.Outcome;
import org.junit.jupiter.api.Test;

class ReadingTest {
    private static Reading issued(String time, double value) {
        return new Reading(
                SeriesId.of("a", null, null),
                LocalDate.of(2020, 7, 4),
                value,
                null,
                Instant.parse(time + "T00:00:00Z"));
    }

    @Test
    void onlyATimeThatHasComeOutdatesACorrection() {
        Reading correction = issued("2020-07-06", 2);

        assertThat(correction.against(issued("2020-07-07", 1))).isEqualTo(Outcome.OUTDATED);
        assertThat(correction.against(issued("2205-07-05", 1))).isEqualTo(Outcome.CHANGED);
    }
}
