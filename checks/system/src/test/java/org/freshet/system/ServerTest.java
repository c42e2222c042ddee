package org.freshet.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.system.harness.Api;
import org.freshet.system.harness.Broker;
import org.freshet.system.harness.Deployment;
import org.freshet.system.harness.Maxima;
import org.freshet.system.harness.SharedServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test of the five services in one process. */
@ExtendWith(SharedServer.class)
abstract class ServerTest {
    Deployment freshet;
    Api api;
    Broker broker;

    @BeforeEach
    void connect(Deployment deployment) {
        freshet = deployment;
        api = deployment.api();
        broker = deployment.broker();
    }

    /** Sends a record to the observations topic, and waits until the regional service has what follows from it. */
    void observe(String station, String json) {
        broker.send(Maxima.TOPIC, station, json.replace('\'', '"'));
        freshet.drain();
    }

    /** Single quotes stand for double ones. */
    Api.Answer send(String method, String path, String json) {
        return api.send(method, path, json.replace('\'', '"'));
    }

    /** The station's first series, as YEAR=VALUE. */
    List<String> maxima(String station) {
        return api.get("stations/" + station)
                .ok()
                .at("/series/0/maxima")
                .valueStream()
                .map(m -> m.get("year") + "=" + m.get("value"))
                .toList();
    }

    static List<Integer> counts(JsonNode account) {
        return Stream.of("new", "changed", "same")
                .map(name -> account.get(name).asInt())
                .toList();
    }

    long revision(String region) {
        return api.currentCurve(region).get("revision").asLong();
    }

    /** The text of one field of each entry of a list. */
    static List<String> each(JsonNode list, String field) {
        return list.valueStream().map(entry -> entry.path(field).asText()).toList();
    }

    List<JsonNode> rejections(String key) {
        return api.get("rejections?limit=1000")
                .ok()
                .valueStream()
                .filter(r -> r.path("key").asText().equals(key))
                .toList();
    }
}
