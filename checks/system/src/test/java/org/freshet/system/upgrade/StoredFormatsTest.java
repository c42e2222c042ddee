package org.freshet.system.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.freshet.analysis.json.Json;
import org.freshet.system.harness.Api;
import org.freshet.system.harness.Compatibility;
import org.freshet.system.harness.Deployment;
import org.freshet.system.harness.Installation;
import org.freshet.system.harness.SharedServer;
import org.freshet.system.harness.Waiting;
import org.freshet.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Events and a bundle that release 0.1 wrote. {@code ArchiveTest} has its backup. */
@ExtendWith(SharedServer.class)
class StoredFormatsTest {
    private static final Path FOLDER = SharedData.projectRoot().resolve("checks/system/src/test/resources/backups");

    @ParameterizedTest
    @ValueSource(strings = {"series", "moments", "fits", "assessments"})
    void unreadEventsGiveTheResultThatTheyGaveThen(String topic, Deployment freshet) throws IOException {
        JsonNode then = entry("format-1-events.zip", topic + ".json");
        String region = then.at("/result/region").asText();

        freshet.broker()
                .send(then.get("records")
                        .valueStream()
                        .map(StoredFormatsTest::record)
                        .toList());
        if (then.has("region")) {
            freshet.drain();
            freshet.api().send("PUT", "regions/" + region, then.get("region")).ok();
        }

        Compatibility.assertSameResult(
                Waiting.patiently(region)
                        .until(() -> freshet.api().get("growth-curves/" + region), answer -> answer.status() == 200)
                        .json(),
                then.get("result"));
    }

    @Test
    void aBundleGivesTheResultThatItHolds() throws Exception {
        String printed =
                Installation.run(0, Map.of(), "analyse", FOLDER.resolve("format-1-bundle.zip"), "--format=json");

        Compatibility.assertSameResult(
                Api.parse(printed.substring(printed.indexOf('{'))), entry("format-1-bundle.zip", "result.json"));
    }

    private static ProducerRecord<String, String> record(JsonNode stored) {
        ProducerRecord<String, String> record = new ProducerRecord<>(
                stored.get("topic").asText(),
                stored.get("key").asText(),
                stored.get("value").asText());
        stored.get("headers")
                .forEachEntry((name, value) ->
                        record.headers().add(name, value.asText().getBytes(UTF_8)));
        return record;
    }

    private static JsonNode entry(String archive, String name) throws IOException {
        try (ZipFile zip = new ZipFile(FOLDER.resolve(archive).toFile())) {
            return Json.mapper().readTree(zip.getInputStream(zip.getEntry(name)));
        }
    }
}
