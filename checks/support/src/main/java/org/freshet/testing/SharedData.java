package org.freshet.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/** Finds the real data and reference results, which stay in a folder {@code shared} beside the checkout. */
public final class SharedData {
    private SharedData() {}

    /** The top of the checkout. */
    public static Path projectRoot() {
        return Path.of(Objects.requireNonNull(System.getProperty("freshet.root"), "run the tests through Maven"));
    }

    /** A file of the shared folder. Without it the test is skipped, or fails when {@code CI=true}. */
    public static Path file(String relativePath) {
        Path file = projectRoot().resolveSibling("shared").resolve(relativePath);
        if (!Files.exists(file)) {
            String message = "this test needs ../shared/" + relativePath;
            if ("true".equals(System.getenv("CI"))) {
                throw new AssertionError(message);
            }
            System.err.println("Skipped: " + message);
            Assumptions.abort(message);
        }
        return file;
    }
}
