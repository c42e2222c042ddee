package org.freshet.report.operations;

import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The tile server behind the map, if the operator has named one. It is the only other host that a page may ask. */
@Singleton
public final class MapTiles {
    private static final Pattern ORIGIN = Pattern.compile("(https?://[\\w.-]+(:\\d+)?)/.*");

    private final @Nullable String url;
    private final String origin;
    private final String credit;

    MapTiles(
            @ConfigProperty(name = "freshet.tiles") Optional<String> url,
            @ConfigProperty(name = "freshet.tile-credit") Optional<String> credit) {
        this.url = url.orElse(null);
        this.credit = credit.orElse("");
        Matcher parts = ORIGIN.matcher(url.orElse(""));
        if (url.isPresent() && !parts.matches()) {
            throw new ConfigurationException("FRESHET_TILES must look like https://tiles.example/{z}/{x}/{y}.png");
        }
        origin = url.isPresent() ? parts.group(1) : "";
    }

    public String origin() {
        return origin;
    }

    @Nullable
    String url() {
        return url;
    }

    String credit() {
        return credit;
    }
}
