package org.freshet.local.cli.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.freshet.local.cli.client.Api;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.freshet.local.infrastructure.EmbeddedDatabase;
import org.freshet.local.infrastructure.EmbeddedKafka;
import org.freshet.local.infrastructure.Ports;

/** Runs the broker in this JVM, and PostgreSQL and the five services beside it, until a signal or a death. */
public final class Launcher {
    public static final int MAX_PORT = 65_535;

    private static final Duration TICK = Duration.ofMillis(200);
    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final Terminal terminal;
    private final DataDirectory data;
    private final StopSignal stop;
    private final Deque<Closeable> started = new ArrayDeque<>();
    private final Map<Supplier<String>, BooleanSupplier> watched = new LinkedHashMap<>();

    public Launcher(Terminal terminal, DataDirectory data, StopSignal stop) {
        this.terminal = terminal;
        this.data = data;
        this.stop = stop;
    }

    /**
     * Returns when everything has stopped again.
     *
     * @param preparation runs against the ready server, before its address is shown
     */
    public void run(String host, int port, int kafkaPort, Consumer<Api> preparation) {
        try {
            started.push(data.hold());
            watched.put(this::fullDisk, () -> !data.isDiskFull());
            watchUntil(() -> true);
            start(host, claim(host, port, "--port"), claim(Ports.LOOPBACK, kafkaPort, "--kafka-port"), preparation);
            watchUntil(() -> false);
        } catch (IOException e) {
            throw Failure.of("cannot start in " + data.path(), e);
        } catch (RuntimeException e) {
            // Ctrl-C reaches the programs that are being started too, so their failure is then no news.
            if (!stop.comesWithin(TICK)) {
                throw data.isDiskFull() ? Failure.of(fullDisk()) : e;
            }
            terminal.note("Stopping.");
        } finally {
            stopAll();
        }
    }

    private void start(String host, int port, int kafkaPort, Consumer<Api> preparation) throws IOException {
        Path jar = ServiceProcess.jarOf("local/server");
        String url = urlOf(host, port);
        Optional<String> givenToken = terminal.variable("FRESHET_TOKEN");
        String token = givenToken.isPresent() ? givenToken.get() : data.token();
        Api api = new Api(url, token);

        terminal.note("Starting Kafka and PostgreSQL in " + data.path());
        Map<String, String> environment = new HashMap<>(terminal.environment());
        startInfrastructure(kafkaPort, environment);
        environment.put("FRESHET_TOKEN", token);
        environment.put("FRESHET_HOST", host);
        environment.put("FRESHET_DISK", data.path().toString());
        environment.put("FRESHET_PORT", Integer.toString(port));
        environment.put(
                "FRESHET_PUBLIC_URL", terminal.variable("FRESHET_PUBLIC_URL").orElse(url));
        watchUntil(() -> true);

        terminal.note("Starting the services");
        Path log = data.freshLog("services");
        ServiceProcess server = ServiceProcess.start(jar, environment, Redirect.appendTo(log.toFile()));
        started.push(server::close);
        watched.put(() -> "the services have stopped; see " + log + refusalIn(log), server::isAlive);
        long begun = System.nanoTime();
        watchUntil(() -> api.isReady() || System.nanoTime() - begun > START_LIMIT.toNanos());
        if (!api.isReady()) {
            throw Failure.of("the services are not ready after " + START_LIMIT.toMinutes() + " minutes; see " + log);
        }
        data.announce(url, Objects.requireNonNull(environment.get("FRESHET_DB_URL")));
        started.push(new Instances(terminal).register(data, port));

        CompletableFuture<Void> prepared = CompletableFuture.runAsync(() -> preparation.accept(api));
        watchUntil(prepared::isDone);
        join(prepared, "the preparation failed");
        terminal.print("\nFreshet is running at " + url + "/\n"
                + "  Kafka  " + environment.get("FRESHET_KAFKA") + ", topic freshet.observations\n"
                + "  Token  " + (givenToken.isPresent() ? "from FRESHET_TOKEN" : data.tokenFile()) + "\n"
                + "  Logs   " + data.logs() + "\n"
                + "Ctrl-C stops it. The data are kept.\n");
        started.push(new TroubleNotes(api, terminal)::close);
    }

    private void startInfrastructure(int kafkaPort, Map<String, String> environment) throws IOException {
        Path kafkaLog = data.freshLog("kafka");
        System.setProperty("org.slf4j.simpleLogger.logFile", kafkaLog.toString());
        EmbeddedKafka.beforeFatalExit(() -> terminal.note(
                "freshet: " + (data.isDiskFull() ? fullDisk() : "Kafka has stopped on an error; see " + kafkaLog)));
        Path databaseLog = data.freshLog("postgres");
        String password = data.databasePassword();
        CompletableFuture<EmbeddedDatabase> starting = CompletableFuture.supplyAsync(
                () -> EmbeddedDatabase.start(data.path().resolve("postgres"), password, databaseLog));
        started.push(() -> starting.thenAccept(EmbeddedDatabase::close)
                .exceptionally(neverStarted -> null)
                .join());

        EmbeddedKafka kafka = join(
                CompletableFuture.supplyAsync(
                        () -> EmbeddedKafka.start(data.path().resolve("kafka"), kafkaPort)),
                "see " + kafkaLog);
        started.push(kafka::close);
        EmbeddedDatabase database = join(starting, "nothing was started");
        watched.put(() -> "PostgreSQL has stopped; see " + databaseLog, database::isRunning);

        environment.put("FRESHET_KAFKA", kafka.bootstrapServers());
        environment.put("FRESHET_KAFKA_CONFIG", "");
        environment.put("FRESHET_KAFKA_PREFIX", "");
        environment.put("FRESHET_DB_URL", database.jdbcUrl());
        environment.put("FRESHET_DB_USER", database.user());
        environment.put("FRESHET_DB_PASSWORD", password);
    }

    private String fullDisk() {
        return "the disk of " + data.path() + " is full: less than " + DataDirectory.RESERVE_MIB
                + " MiB is free. What Freshet has acknowledged is kept. Make room, and start it again.";
    }

    /** Throws on a signal, and when a process has died. */
    private void watchUntil(BooleanSupplier done) {
        for (Duration pause = Duration.ZERO; !stop.comesWithin(pause); pause = TICK) {
            watched.forEach((message, alive) -> {
                if (!alive.getAsBoolean()) {
                    throw Failure.of(message.get());
                }
            });
            if (done.getAsBoolean()) {
                return;
            }
        }
        throw new CancellationException();
    }

    /** A service that refuses its configuration or its schema says why in its last line. */
    private static String refusalIn(Path log) {
        try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> !line.isBlank())
                    .reduce((earlier, later) -> later)
                    .filter(last -> last.matches(".*(FRESHET_|newer release).*"))
                    .map(last -> "\n" + last)
                    .orElse("");
        } catch (IOException e) {
            return "";
        }
    }

    private void stopAll() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (IOException | RuntimeException e) {
                terminal.note("freshet: while stopping: " + e.getMessage());
            }
        }
    }

    private static <T> T join(CompletableFuture<T> step, String advice) {
        try {
            return step.join();
        } catch (CompletionException e) {
            throw Failure.of((e.getCause() == null ? e : e.getCause()).getMessage() + " (" + advice + ")");
        }
    }

    private static int claim(String host, int port, String option) {
        try {
            return Ports.probe(host, port);
        } catch (IOException e) {
            throw String.valueOf(e.getMessage()).contains("in use")
                    ? Failure.of("port " + port + " is in use; choose another with " + option)
                    : Failure.of("cannot listen on " + host + " port " + port, e);
        }
    }

    private static String urlOf(String host, int port) {
        if (host.equals("0.0.0.0") || host.equals("::") || host.equals("localhost")) {
            return "http://" + Ports.LOOPBACK + ":" + port;
        }
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
