package org.freshet.local.cli.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.freshet.local.infrastructure.EmbeddedDatabase;
import org.freshet.local.infrastructure.EmbeddedKafka;
import org.freshet.local.recovery.Store;
import org.freshet.local.recovery.Topics;
import org.freshet.messaging.ClientSettings;
import org.freshet.messaging.KafkaNames;
import org.jspecify.annotations.Nullable;

/** The database and the broker that an operator's command works on: the environment's, or a data directory's. */
public final class Backends implements AutoCloseable {
    private final Terminal terminal;
    private final @Nullable DataDirectory directory;
    private final Deque<Closeable> started = new ArrayDeque<>();

    /** Without {@code --data}, FRESHET_DB_URL counts first, and then the one {@code freshet up} that is running. */
    public Backends(Terminal terminal, @Nullable Path data) {
        this.terminal = terminal;
        if (data != null) {
            directory = new DataDirectory(data);
        } else {
            directory = terminal.variable("FRESHET_DB_URL").isPresent() ? null : new Instances(terminal).likeliest();
        }
        // Their progress is no news to the operator, and their failures come as exceptions.
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "off");
    }

    /** Starts a stopped directory's database for as long as this is open. Only a restore makes a new one. */
    public Store store(boolean forRestore) throws IOException {
        if (directory == null) {
            return new Store(required("FRESHET_DB_URL"), required("FRESHET_DB_USER"), required("FRESHET_DB_PASSWORD"));
        }
        Path home = directory.path().resolve("postgres");
        if (!forRestore && !Files.isDirectory(home)) {
            throw Failure.of("there is no database in " + directory.path() + "; give --data, or set FRESHET_DB_URL");
        }
        terminal.note("Using the data directory " + directory.path());
        if (!forRestore && directory.runningUrl().isPresent()) {
            return new Store(directory.databaseUrl(), EmbeddedDatabase.USER, directory.databasePassword());
        }
        started.push(directory.hold());
        EmbeddedDatabase database =
                EmbeddedDatabase.start(home, directory.databasePassword(), directory.freshLog("postgres"));
        started.push(database::close);
        return new Store(database.jdbcUrl(), database.user(), directory.databasePassword());
    }

    /** Empty for a directory that has no broker yet. To be called after {@link #store}. */
    public Optional<Topics> topics() throws IOException {
        if (directory == null) {
            return Optional.of(new Topics(
                    ClientSettings.read(
                            required("FRESHET_KAFKA"),
                            terminal.variable("FRESHET_KAFKA_CONFIG").map(Path::of)),
                    namesIn(terminal)));
        }
        if (!Files.isDirectory(directory.path().resolve("kafka"))) {
            return Optional.empty();
        }
        EmbeddedKafka kafka = EmbeddedKafka.start(directory.path().resolve("kafka"), 0);
        started.push(kafka::close);
        return Optional.of(
                new Topics(ClientSettings.read(kafka.bootstrapServers(), Optional.empty()), new KafkaNames("")));
    }

    public static KafkaNames namesIn(Terminal terminal) {
        try {
            return new KafkaNames(terminal.variable("FRESHET_KAFKA_PREFIX").orElse(""));
        } catch (IllegalArgumentException e) {
            throw Failure.usage(String.valueOf(e.getMessage()));
        }
    }

    private String required(String variable) {
        return terminal.variable(variable)
                .orElseThrow(() -> Failure.usage("with FRESHET_DB_URL, " + variable + " must be set too"));
    }

    @Override
    public void close() throws IOException {
        while (!started.isEmpty()) {
            started.pop().close();
        }
    }
}
