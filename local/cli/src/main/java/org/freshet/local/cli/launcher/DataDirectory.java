package org.freshet.local.cli.launcher;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.freshet.local.cli.terminal.Failure;

/** Where {@code freshet up} keeps everything. One launcher at a time holds it. */
public record DataDirectory(Path path) {
    /** Kafka and PostgreSQL need some room to stop cleanly. */
    static final long RESERVE_MIB = 100;

    private static final int SECRET_BYTES = 24;

    public DataDirectory {
        path = path.toAbsolutePath().normalize();
    }

    /** Creates the directory if need be, and holds it until closed. The system lets go for a process that dies. */
    Closeable hold() {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
            FileChannel lock = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw Failure.of("the data directory " + path + " is in use by another 'freshet up'"
                        + runningUrl().map(url -> " at " + url).orElse("") + "; stop that one, or use --data");
            }
            Files.deleteIfExists(urlFile());
            return lock;
        } catch (IOException e) {
            throw Failure.of("cannot use " + path + " as the data directory", e);
        }
    }

    /** To be called once the server answers there. */
    void announce(String url, String databaseUrl) throws IOException {
        writePrivately(path.resolve("postgres-url"), databaseUrl);
        writePrivately(urlFile(), url);
    }

    /** Empty unless a launcher holds the directory now: the port of one that died may be anybody's. */
    Optional<String> runningUrl() {
        try {
            return isHeld() ? Optional.of(Files.readString(urlFile()).strip()) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Valid while there is a {@link #runningUrl}. */
    String databaseUrl() throws IOException {
        return Files.readString(path.resolve("postgres-url")).strip();
    }

    boolean isDiskFull() {
        File folder = path.toFile();
        return folder.getTotalSpace() > 0 && folder.getUsableSpace() < RESERVE_MIB << 20;
    }

    Path tokenFile() {
        return path.resolve("token");
    }

    String token() throws IOException {
        return secret(tokenFile());
    }

    String databasePassword() throws IOException {
        return secret(path.resolve("postgres-password"));
    }

    Path logs() {
        return path.resolve("logs");
    }

    /** The place for this run's log. The last run's is kept beside it. */
    Path freshLog(String name) throws IOException {
        Path log = Files.createDirectories(logs()).resolve(name + ".log");
        if (Files.exists(log)) {
            Files.move(log, log.resolveSibling(name + ".previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        return log;
    }

    private boolean isHeld() throws IOException {
        try (FileChannel file = FileChannel.open(lockFile(), StandardOpenOption.READ);
                FileLock lock = file.tryLock(0, Long.MAX_VALUE, true)) {
            return lock == null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return true;
        }
    }

    private Path lockFile() {
        return path.resolve("lock");
    }

    private Path urlFile() {
        return path.resolve("url");
    }

    private String secret(Path file) throws IOException {
        if (!Files.exists(file)) {
            byte[] bytes = new byte[SECRET_BYTES];
            new SecureRandom().nextBytes(bytes);
            writePrivately(file, HexFormat.of().formatHex(bytes));
        }
        return Files.readString(file).strip();
    }

    /** A temporary file is its owner's alone from the start, and the move shows it whole or not at all. */
    private void writePrivately(Path file, String line) throws IOException {
        Path draft = Files.createTempFile(path, "draft", null);
        Files.writeString(draft, line + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
