package org.freshet.local.infrastructure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A PostgreSQL server on a free loopback port. It syncs every commit, asks for a password, has no Unix socket, and
 * stops when this JVM ends, even by kill -9.
 *
 * <p>Only the binaries are Zonky's. Its launcher is made for tests: it creates the cluster with trust authentication,
 * and leaves the server running when the JVM is killed.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "freshet";

    private final FileChannel lock;
    private final Process keeper;
    private final ProcessHandle server;
    private final int port;

    private EmbeddedDatabase(FileChannel lock, Process keeper, ProcessHandle server, int port) {
        this.lock = lock;
        this.keeper = keeper;
        this.server = server;
        this.port = port;
    }

    /**
     * Returns once the server takes connections. It logs to {@code postgres.log} in the directory.
     *
     * @param dir created if need be; its data are kept from one start to the next
     * @param password set by the first start in this directory
     */
    public static EmbeddedDatabase start(Path dir, String password) {
        return start(dir, password, dir.resolve("postgres.log"));
    }

    /** As {@link #start(Path, String)}, with the log elsewhere. */
    public static EmbeddedDatabase start(Path dir, String password, Path log) {
        try {
            Path home = Files.createDirectories(dir).toRealPath();
            FileChannel lock =
                    FileChannel.open(home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (lock.tryLock() == null) {
                    throw new OverlappingFileLockException();
                }
                return launch(home, password, log, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (OverlappingFileLockException e) {
            throw new IllegalStateException("PostgreSQL could not start: " + dir + " is in use", e);
        } catch (IOException e) {
            throw new UncheckedIOException("PostgreSQL could not start: " + e.getMessage(), e);
        }
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
    }

    public String user() {
        return USER;
    }

    public boolean isRunning() {
        return server.isAlive();
    }

    /** Returns once the server has stopped. */
    @Override
    public void close() {
        try (lock) {
            keeper.getOutputStream().close();
            keeper.onExit().join();
            // pg_ctl returns once the lock file has gone, a moment before the process does.
            server.onExit().completeOnTimeout(server, 3, TimeUnit.SECONDS).join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static EmbeddedDatabase launch(Path home, String password, Path log, FileChannel lock) throws IOException {
        PostgresPrograms programs = PostgresPrograms.unpackInto(home);
        Path data = home.resolve("data");
        Directories.createOnce(data, draft -> initialise(programs, draft, password, log));
        // A server that outlived its keeper, or is still stopping. The id may have passed to another program.
        Optional<ProcessHandle> orphan = serverOf(data)
                .filter(process -> process.info()
                        .command()
                        .filter(command ->
                                command.startsWith(home.resolve("programs-").toString()))
                        .isPresent());
        int port = Ports.free();
        ProcessBuilder builder = PostgresPrograms.unprivileged(
                "sh",
                "-c",
                keeperScript(),
                "postgres-keeper",
                programs.path("pg_ctl").toString(),
                Integer.toString(port),
                orphan.isPresent() ? "orphan" : "none");
        builder.environment().put("PGDATA", data.toString());
        Process keeper = builder.directory(home.toFile())
                .redirectError(Redirect.appendTo(log.toFile()))
                .start();
        Optional<ProcessHandle> server = keeper.getInputStream().read() < 0 ? Optional.empty() : serverOf(data);
        if (server.isEmpty()) {
            keeper.getOutputStream().close();
            throw failure(log);
        }
        return new EmbeddedDatabase(lock, keeper, server.get(), port);
    }

    private static void initialise(PostgresPrograms programs, Path data, String password, Path log) throws IOException {
        // A temporary file is readable by its owner alone.
        Path passwordFile = Files.createTempFile(data.getParent(), "password", null);
        try {
            Files.writeString(passwordFile, password);
            Process initdb = PostgresPrograms.unprivileged(
                            programs.path("initdb").toString(),
                            "--pgdata=" + data,
                            "--username=" + USER,
                            "--pwfile=" + passwordFile,
                            "--auth=scram-sha-256",
                            "--encoding=UTF8",
                            "--locale=C",
                            "--data-checksums",
                            "--no-instructions")
                    .directory(data.resolve("..").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(log.toFile()))
                    .start();
            if (initdb.onExit().join().exitValue() != 0) {
                throw failure(log);
            }
        } finally {
            Files.delete(passwordFile);
        }
    }

    private static Optional<ProcessHandle> serverOf(Path data) throws IOException {
        try {
            return Files.readAllLines(data.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1).stream()
                    .findFirst()
                    .filter(line -> line.matches("\\d{1,10}"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private static String keeperScript() throws IOException {
        try (InputStream script = Objects.requireNonNull(EmbeddedDatabase.class.getResourceAsStream("keeper.sh"))) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static IOException failure(Path log) throws IOException {
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        boolean noNamespace = !lines.isEmpty() && lines.get(lines.size() - 1).startsWith("unshare:");
        return new IOException(
                noNamespace
                        ? "it does not run as root, and this system allows no user namespace; run as an ordinary user"
                        : "see " + log);
    }
}
