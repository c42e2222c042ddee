package org.freshet.local.infrastructure;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A single Kafka broker inside this JVM, on loopback. */
public final class EmbeddedKafka implements AutoCloseable {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final String address;

    private EmbeddedKafka(KafkaRaftServer server, String address) {
        this.server = server;
        this.address = address;
    }

    /**
     * Returns once the broker takes requests.
     *
     * @param dir created if need be; its topics are kept from one start to the next
     * @param port 0 for any free one
     */
    public static EmbeddedKafka start(Path dir, int port) {
        return start(dir, port, Map.of());
    }

    /** With other settings of the broker. Its listener for clients is called PLAINTEXT, whatever its protocol. */
    public static EmbeddedKafka start(Path dir, int port, Map<String, String> overrides) {
        return start(dir, port, Uuid.randomUuid().toString(), overrides);
    }

    /** As one node of a cluster. The overrides then give {@code node.id}, the listeners and the quorum. */
    public static EmbeddedKafka start(Path dir, int port, String clusterId, Map<String, String> overrides) {
        Path logs = dir.toAbsolutePath().resolve("data");
        if (logs.toString().contains(",")) {
            throw new IllegalArgumentException("Kafka cannot keep its data in a path with a comma: " + dir);
        }
        try {
            String address = Ports.LOOPBACK + ":" + Ports.probe(Ports.LOOPBACK, port);

            Properties settings = settings(logs, address);
            settings.putAll(overrides);
            Directories.createOnce(
                    logs, draft -> format(draft, clusterId, Integer.parseInt(settings.getProperty("node.id"))));
            KafkaRaftServer server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
            try {
                server.startup();
            } catch (RuntimeException e) {
                server.shutdown();
                throw e;
            }
            return new EmbeddedKafka(server, address);
        } catch (IOException e) {
            throw new UncheckedIOException("Kafka could not start on port " + port + ": " + e.getMessage(), e);
        }
    }

    /** A broker that cannot write its files halts the JVM, with no word outside its log. This runs first. */
    public static void beforeFatalExit(Runnable lastWords) {
        Exit.Procedure halt = (status, message) -> {
            lastWords.run();
            Runtime.getRuntime().halt(1);
        };
        Exit.setHaltProcedure(halt);
        Exit.setExitProcedure(halt);
    }

    public String bootstrapServers() {
        return address;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static Properties settings(Path logs, String address) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedKafka.class.getResourceAsStream("broker.properties")) {
            settings.load(fixed);
        }
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.setProperty("node.id", Integer.toString(NODE));
        settings.setProperty("log.dirs", logs.toString());
        settings.setProperty("listeners", "PLAINTEXT://" + address + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + address);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        return settings;
    }

    private static void format(Path logs, String clusterId, int node) throws IOException {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(node)
                    .setClusterId(clusterId)
                    .setDirectories(List.of(logs.toString()))
                    .setMetadataLogDirectory(logs.toString())
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IOException("cannot format " + logs + ": " + e.getMessage(), e);
        }
    }
}
