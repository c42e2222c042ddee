package org.freshet.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.analysis.json.Json;
import org.freshet.local.infrastructure.Ports;
import org.freshet.system.harness.Api;
import org.freshet.system.harness.Deployment;
import org.freshet.system.harness.Installation;
import org.freshet.system.harness.Maxima;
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
        int port = Ports.free();
        Path log = folder.resolve("up.log");
        Process up = Installation.command(
                        Map.of("FRESHET_TOKEN", Deployment.TOKEN),
                        "up",
                        "--demo",
                        "--data",
                        data,
                        "--port",
                        port,
                        "--kafka-port=0")
                .redirectOutput(log.toFile())
                .start();
        try {
            Waiting.patiently("the demo; see " + log)
                    .failFast(() -> !up.isAlive())
                    .until(() -> Files.readString(log).contains("Ctrl-C"));
            Api api = new Api(path -> URI.create("http://127.0.0.1:" + port), Deployment.TOKEN);

            assertThat(api.get("growth-curves/demo-india").ok().get("status").asText())
                    .isEqualTo("complete");
            try (InputStream answers = ArchiveTest.class.getResourceAsStream("/backups/format-1.json")) {
                Json.mapper()
                        .readTree(answers)
                        .forEachEntry(
                                (route, then) -> assertHolds(api.get(route).ok(), then, route));
            }
            api.send("POST", "observations", new Maxima.Row("kept-0", 2022, 50)).ok();
            Waiting.patiently("the next revision")
                    .until(() -> api.currentCurve("kept").at("/stations/0/n").asInt() == 13);
            assertThat(Installation.run(0, Map.of(), "backup", folder.resolve("again.zip"), "--data", data))
                    .contains("Wrote");
        } finally {
            up.destroy();
            up.waitFor();
        }
    }

    /** A later release may add fields, but all that was there must still be. */
    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> assertHolds(now.path(name), value, place + "/" + name));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), place + "/" + i));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
