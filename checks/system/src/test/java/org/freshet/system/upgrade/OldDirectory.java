package org.freshet.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.freshet.messaging.Subscription;
import org.freshet.system.harness.Api;
import org.freshet.system.harness.Broker;
import org.freshet.system.harness.Maxima;
import org.freshet.system.harness.Maxima.Row;
import org.freshet.system.harness.Released;
import org.freshet.system.harness.ServiceProcess;
import org.freshet.system.harness.Up;
import org.freshet.system.harness.Waiting;
import org.freshet.testing.SharedData;

/** A data directory that a release has filled, with what that release answered and what it left unread. */
final class OldDirectory {
    /** Each of these regions has one more value on its way, unread in the topic of the same name. */
    static final List<String> WAITING = List.of("assessments", "fits", "moments", "series", "observations");

    static final Map<String, Object> SETTINGS =
            Map.of("methods", List.of("L"), "repetitions", 200, "returnPeriods", List.of(10, 100));

    private static final List<String> ROUTES = List.of(
            "growth-curves/houston",
            "growth-curves/kept",
            "growth-curves/high",
            "growth-curves/kept/revisions",
            "growth-curves/kept/revisions/1",
            "growth-curves/kept/revisions/1/report",
            "growth-curves/kept/official",
            "growth-curves/kept/official/history",
            "growth-curves/kept/comparison?from=1&to=2",
            "growth-curves/gone/revisions",
            "regions/houston",
            "regions/kept",
            "regions/kept/history",
            "regions/high",
            "stations/kept-0",
            "stations/kept-0/history",
            "stations/undone-0/history",
            "stations/daily",
            "stations/daily/history",
            "stations/postdated/history",
            "rejections");

    final Path data;
    final Path backup;
    final Path bundle;
    final Map<String, JsonNode> documents = new LinkedHashMap<>();
    private final Released release;

    OldDirectory(Released release, Path folder) throws Exception {
        this.release = release;
        data = folder.resolve("data");
        backup = folder.resolve("backup.zip");
        bundle = folder.resolve("bundle.zip");
        try (Up up = new Up(release.command(Up.ENVIRONMENT, "up", "--data", data));
                Broker broker = up.broker()) {
            release.run(
                    0,
                    Up.ENVIRONMENT,
                    "import",
                    SharedData.file("data/houston-1d.csv"),
                    "--region=houston",
                    "--wait",
                    "--url",
                    up.address());
            fill(up.api(), broker);
            ROUTES.forEach(route -> documents.put(route, up.api().get(route).ok()));
            up.api().get("imports").ok().forEach(one -> {
                String route = "imports/" + one.get("id").asText();
                documents.put(route, up.api().get(route).ok());
            });
            // The number depends on how much of the import had arrived when the region was made.
            int latest = documents.get("growth-curves/kept").get("revision").asInt();
            String address = "growth-curves/kept/revisions/" + latest + "/bundle";
            Files.write(bundle, up.api().exchange("GET", address, "", "").body());
            release.run(0, Map.of(), "backup", backup, "--data", data);
        }
        leaveEventsUnread();
    }

    static Row lateValueOf(String region) {
        return new Row(region + "-0", 2021, 88);
    }

    private static void fill(Api api, Broker broker) {
        Maxima kept = Maxima.synthetic("kept", 6);
        api.send("POST", "imports", kept.placedCsv()).ok();
        api.send("PUT", "regions/kept", Map.of("stations", kept.stations(), "settings", SETTINGS))
                .ok();
        Waiting.patiently("the stations")
                .until(() -> api.currentCurve("kept").get("stations").size() == 6);
        api.send(
                        "PUT",
                        "growth-curves/kept/official",
                        Map.of("revision", api.currentCurve("kept").get("revision"), "note", "Synthetic"))
                .ok();
        api.send(
                        "POST",
                        "observations",
                        Map.of("station", "kept-0", "year", 2020, "value", 250, "issuedAt", "2021-01-01T00:00:00Z"))
                .ok();
        Waiting.patiently("the alert")
                .until(() -> !broker.read("freshet.alerts").isEmpty());
        api.send(
                        "PUT",
                        "regions/high",
                        Map.of("rule", Map.of("ranges", Map.of("elevation", Map.of("min", 250))), "settings", SETTINGS))
                .ok();
        assertThat(api.currentCurve("high").get("stations")).hasSize(3);

        api.send(
                        "POST",
                        "readings",
                        LocalDate.of(2020, 1, 1)
                                .datesUntil(LocalDate.of(2021, 1, 1))
                                .map(day -> Map.of(
                                        "station", "daily", "date", day.toString(), "value", day.getDayOfMonth()))
                                .toList())
                .ok();
        api.send("PUT", "stations/daily/year-rule", Map.of("yearRule", "Oct/end", "completeness", 0.7))
                .ok();
        String undone = api.send(
                        "POST", "imports", Maxima.synthetic("undone", 1).csv())
                .ok()
                .get("id")
                .asText();
        api.send("DELETE", "imports/" + undone, "").ok();
        Maxima.synthetic("gone", 1).importInto(api, "gone", SETTINGS);
        assertThat(api.send("DELETE", "regions/gone", "").status()).isLessThan(300);
        api.send(
                        "POST",
                        "observations",
                        Map.of("station", "postdated", "year", 2020, "value", 1, "issuedAt", "2205-01-01T00:00:00Z"))
                .ok();
        api.send(
                        "POST",
                        "observations",
                        Map.of("station", "postdated", "year", 2020, "value", 2, "issuedAt", "2025-01-02T00:00:00Z"))
                .ok();
        broker.send(Maxima.TOPIC, "kept-0", "broken");
        broker.awaitConsumed("freshet-ingest", Maxima.TOPIC);
        WAITING.forEach(region -> Maxima.synthetic(region, 3).importInto(api, region, SETTINGS));
    }

    /** The release's own broker and database, with its services stopped one by one from the end of the pipeline. */
    private void leaveEventsUnread() throws Exception {
        Path checkout = release.built();
        String password = Files.readString(data.resolve("postgres-password")).strip();
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                checkout.resolve("local/cli/target/lib") + "/*",
                checkout.resolve("deploy/Backends.java").toString(),
                data.toString());
        builder.environment().put("FRESHET_DB_PASSWORD", password);
        Process backends = builder.redirectError(
                        data.resolveSibling("backends.log").toFile())
                .start();
        List<ServiceProcess> services = new ArrayList<>();
        try {
            String[] addresses = backends.inputReader().readLine().split(" ", -1);
            Map<String, String> environment = Map.of(
                    "FRESHET_KAFKA",
                    addresses[0],
                    "FRESHET_DB_URL",
                    addresses[1],
                    "FRESHET_DB_USER",
                    "freshet",
                    "FRESHET_DB_PASSWORD",
                    password,
                    "FRESHET_TOKEN",
                    Up.TOKEN);
            for (String module :
                    List.of("simulation-service", "regional-service", "moments-service", "ingest-service")) {
                services.add(new ServiceProcess(checkout, module, environment, List.of()).start());
            }
            services.forEach(ServiceProcess::awaitReady);
            try (Broker broker = new Broker(addresses[0], Map.of())) {
                stopInTurn(services, broker);
            }
        } finally {
            services.forEach(ServiceProcess::kill);
            backends.getOutputStream().close();
            backends.waitFor();
        }
    }

    private static void stopInTurn(List<ServiceProcess> services, Broker broker) {
        Api ingest = new Api(path -> services.get(3).address(), Up.TOKEN);
        for (int i = 0; i < services.size(); i++) {
            String topic = WAITING.get(i);
            int before = broker.read("freshet." + topic).size();
            ingest.send("POST", "observations", List.of(lateValueOf(topic))).ok();
            Waiting.patiently(topic).until(() -> broker.read("freshet." + topic).size() > before);
            services.get(i).stop();
        }
        long lastYear = Instant.now().minus(Duration.ofDays(500)).toEpochMilli();
        ProducerRecord<String, String> late = lateValueOf("observations").toRecord();
        broker.send(List.of(new ProducerRecord<>(late.topic(), null, lastYear, late.key(), late.value())));
        broker.send("freshet.readings", "unread", "{\"station\": \"unread\", \"date\": \"2020-07-04\", \"value\": 1}");

        assertThat(Subscription.values())
                .filteredOn(one -> !one.topic().isTransient())
                .allSatisfy(
                        one -> assertThat(broker.unread(one.group(), one.topic().label()))
                                .as(one.group())
                                .isPositive());
    }
}
