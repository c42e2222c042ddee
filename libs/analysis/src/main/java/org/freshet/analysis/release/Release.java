package org.freshet.analysis.release;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The version of Freshet, as the build recorded it. */
public final class Release {
    public static final String VERSION = load();

    private Release() {}

    private static String load() {
        try (InputStream in = Release.class.getResourceAsStream("release.properties")) {
            Properties properties = new Properties();
            properties.load(Objects.requireNonNull(in, "release.properties"));
            return Objects.requireNonNull(properties.getProperty("release"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
