package org.freshet.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.freshet.analysis.json.Json;
import org.freshet.system.harness.Api;
import org.freshet.system.harness.Compatibility;
import org.freshet.system.harness.Installation;
import org.freshet.system.harness.Maxima;
import org.freshet.system.harness.Up;
import org.freshet.system.harness.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, with no checkout and no compiler, on the backup that every release must restore. */
class ArchiveTest {
    @TempDir
    Path folder;

    @Test
    void restoresTheFirstFormatAndRunsTheDemo() throws Exception {
        Path data = folder.resolve("my data");
        Path fixture =
                Path.of(ArchiveTest.class.getResource("/backups/format-1.zip").toURI());
        assertThat(Installation.run(0, Map.of(), "restore", fixture, "--data", data))
                .contains("Restored");
        try (Up up = new Up(Installation.command(Up.ENVIRONMENT, "up", "--demo", "--data", data))) {
            Api api = up.api();
            assertThat(api.get("growth-curves/demo-india").ok().get("status").asText())
                    .isEqualTo("complete");
            try (InputStream answers = ArchiveTest.class.getResourceAsStream("/backups/format-1.json")) {
                Json.mapper()
                        .readTree(answers)
                        .forEachEntry((route, then) ->
                                Compatibility.assertHolds(api.get(route).ok(), then, route));
            }
            api.send("POST", "observations", new Maxima.Row("kept-0", 2022, 50)).ok();
            Waiting.patiently("the next revision")
                    .until(() -> api.currentCurve("kept").at("/stations/0/n").asInt() == 13);
            assertThat(Installation.run(0, Map.of(), "backup", folder.resolve("again.zip"), "--data", data))
                    .contains("Wrote");
        }
    }
}
