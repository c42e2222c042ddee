package org.freshet.analysis.pooling;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.freshet.statistics.moments.Ratios;
import org.jspecify.annotations.Nullable;

/** One station's sample moments. Only L-moments have a t5. */
public record SiteMoments(
        String station,
        int n,
        int censored,
        @Nullable Double l1,
        double t,
        double t3,
        double t4,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double t5,
        @Nullable Double discordancy,
        boolean discordant) {
    static SiteMoments of(String station, int n, int censored, @Nullable Double l1, Ratios ratios) {
        return new SiteMoments(
                station, n, censored, l1, ratios.t(), ratios.t3(), ratios.t4(), ratios.t5(), null, false);
    }

    SiteMoments withDiscordancy(double value, double critical) {
        return new SiteMoments(station, n, censored, l1, t, t3, t4, t5, value, value > critical);
    }

    public Ratios ratios() {
        return new Ratios(t, t3, t4, t5);
    }
}
