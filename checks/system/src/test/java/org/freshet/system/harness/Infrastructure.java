package org.freshet.system.harness;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;

/** A real Kafka broker and a real PostgreSQL server. */
public interface Infrastructure extends AutoCloseable {
    /** With characters that a configuration might expand. */
    String PASSWORD = "pa$$" + UUID.randomUUID();

    /** Containers where Docker runs. {@code -Dfreshet.embedded=true} takes the embedded ones without looking. */
    static Infrastructure start(Path directory) {
        boolean containers = !Boolean.getBoolean("freshet.embedded")
                && DockerClientFactory.instance().isDockerAvailable();
        return containers ? new ContainerInfrastructure() : new EmbeddedInfrastructure(directory, Map.of());
    }

    String bootstrapServers();

    /** What a client needs beside the address. */
    default Map<String, String> clientSettings() {
        return Map.of();
    }

    /** Of Freshet's topics and groups. */
    default String prefix() {
        return "";
    }

    /** Of the server's first database, for a user who may create others. */
    String jdbcUrl();

    String user();

    /** Does the work while the broker does not answer. */
    void withoutBroker(Runnable work);

    @Override
    void close();
}
