package org.freshet.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;

/** Administrative connections to the configured broker. */
@Singleton
public final class Broker {
    private final Map<String, Object> config;

    Broker(@Identifier(Publisher.BROKER) Map<String, Object> config) {
        this.config = config;
    }

    /** Each of its requests fails after this long. The caller closes it. */
    public Admin admin(Duration patience) {
        Map<String, Object> own = new HashMap<>(config);
        own.put("default.api.timeout.ms", (int) patience.toMillis());
        own.put("request.timeout.ms", (int) patience.toMillis());
        return Admin.create(own);
    }

    String address() {
        return String.valueOf(config.get("bootstrap.servers"));
    }
}
