package org.freshet.system.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.local.infrastructure.EmbeddedDatabase;
import org.freshet.local.infrastructure.EmbeddedKafka;
import org.freshet.local.infrastructure.Ports;
import org.freshet.system.harness.Infrastructure;

/** A broker and a database in processes of their own, each behind a {@link Cable}. */
public final class FragileInfrastructure implements Infrastructure {
    final Cable toBroker;
    final Cable toDatabase;

    private final Path directory;
    private final int brokerPort = Ports.free();
    private Process broker;
    private EmbeddedDatabase database;

    FragileInfrastructure(Path directory) {
        this.directory = directory;
        try {
            toBroker = new Cable();
            toDatabase = new Cable();
            toBroker.leadTo(brokerPort);
            startBroker();
            startDatabase();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The broker's process: its directory, its port and the cable's. It ends with the test's JVM, whose pipe it reads. */
    public static void main(String[] arguments) throws IOException {
        EmbeddedKafka.start(
                Path.of(arguments[0]),
                Integer.parseInt(arguments[1]),
                Map.of("advertised.listeners", "PLAINTEXT://127.0.0.1:" + arguments[2]));
        System.in.read();
        Runtime.getRuntime().halt(0);
    }

    void killBroker() {
        broker.destroyForcibly().onExit().join();
    }

    void startBroker() throws IOException {
        broker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FragileInfrastructure.class.getName(),
                        directory.resolve("kafka").toString(),
                        "" + brokerPort,
                        "" + toBroker.port())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(directory.resolve("kafka.log").toFile()))
                .start();
    }

    /** The server and all its children at once, as a power cut would. */
    void killDatabase() throws IOException {
        long pid = Long.parseLong(Files.readAllLines(directory.resolve("postgres/data/postmaster.pid"))
                .get(0));
        ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
        Stream.concat(Stream.of(server), server.descendants()).toList().forEach(ProcessHandle::destroyForcibly);
        database.close();
    }

    void startDatabase() {
        database = EmbeddedDatabase.start(directory.resolve("postgres"), PASSWORD);
        toDatabase.leadTo(
                URI.create(database.jdbcUrl().substring("jdbc:".length())).getPort());
    }

    @Override
    public String bootstrapServers() {
        return "127.0.0.1:" + toBroker.port();
    }

    @Override
    public String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + toDatabase.port() + "/postgres";
    }

    @Override
    public String user() {
        return database.user();
    }

    @Override
    public void withoutBroker(Runnable work) {
        killBroker();
        work.run();
        try {
            startBroker();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (toBroker;
                toDatabase) {
            killBroker();
            database.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
