package org.freshet.messaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;

/** A broker's address together with an operator's own client properties, such as those for TLS and SASL. */
public final class ClientSettings {
    private ClientSettings() {}

    public static Map<String, Object> read(String servers, Optional<Path> file) throws IOException {
        Properties own = new Properties();
        if (file.isPresent()) {
            try (InputStream in = Files.newInputStream(file.get())) {
                own.load(in);
            }
        }
        Map<String, Object> settings = new HashMap<>();
        own.forEach((name, value) -> settings.put(name.toString(), value));
        settings.put("bootstrap.servers", servers);
        return settings;
    }

    /** Each of its requests fails after this long. The caller closes it. */
    public static Admin admin(Map<String, Object> settings, Duration patience) {
        Map<String, Object> own = new HashMap<>(settings);
        own.put("default.api.timeout.ms", (int) patience.toMillis());
        own.put("request.timeout.ms", (int) patience.toMillis());
        return Admin.create(own);
    }
}
