package org.freshet.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freshet.system.harness.Released;
import org.freshet.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Flyway refuses a database whose migrations have changed since they ran. */
class MigrationsTest {
    @ParameterizedTest
    @FieldSource("org.freshet.system.harness.Released#ALL")
    void releasedMigrationsAreUnchangedAndNewOnesComeAfterThem(Released release) throws Exception {
        Map<Path, String> released = migrations(release.sources());
        Map<Path, String> today = migrations(SharedData.projectRoot());
        int last = released.keySet().stream()
                .mapToInt(MigrationsTest::version)
                .max()
                .orElseThrow();

        assertThat(today).containsAllEntriesOf(released);
        assertThat(today.keySet()).filteredOn(file -> version(file) <= last).hasSameSizeAs(released.keySet());
    }

    private static Map<Path, String> migrations(Path checkout) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        for (String module : List.of("libs/messaging", "ingest-service", "regional-service", "report-service")) {
            try (Stream<Path> files = Files.walk(checkout.resolve(module + "/src/main/resources/db"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    texts.put(checkout.relativize(file), Files.readString(file));
                }
            }
        }
        return texts;
    }

    private static int version(Path migration) {
        return Integer.parseInt(migration.getFileName().toString().replaceFirst("V(\\d+)__.*", "$1"));
    }
}
