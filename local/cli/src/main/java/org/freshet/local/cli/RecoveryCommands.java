package org.freshet.local.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.freshet.local.cli.launcher.Backends;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.freshet.local.recovery.Backup;
import org.freshet.local.recovery.Manifest;
import org.freshet.local.recovery.RecoveryException;
import org.freshet.local.recovery.Restore;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code backup}, {@code restore} and {@code rebuild}, which work on the database itself. */
abstract class RecoveryCommands implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The data directory of a 'freshet up'. Default: the database of FRESHET_DB_URL, or else the usual directory.")
    private @Nullable Path data;

    private RecoveryCommands(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Answers with what was done. */
    abstract String work(Backends backends) throws IOException, SQLException;

    @Override
    public void run() {
        try (Backends backends = new Backends(terminal, data)) {
            terminal.print(work(backends) + "\n");
        } catch (RecoveryException e) {
            throw Failure.of(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw Failure.of("cannot use a file", e);
        } catch (SQLException | JdbiException | FlywayException e) {
            // The drivers quote the address, which may hold a password.
            throw Failure.of("PostgreSQL did not do as asked: "
                    + String.valueOf(e.getMessage()).replaceAll("jdbc:\\S+", "its address"));
        }
    }

    @Command(
            description =
                    "Writes all of Freshet's data to one file, as they are at one moment. Freshet may be running.")
    static final class BackupCommand extends RecoveryCommands {
        @Parameters(paramLabel = "FILE", description = "A zip archive that does not exist yet.")
        private Path file = Path.of("");

        BackupCommand(Terminal terminal) {
            super(terminal);
        }

        @Override
        String work(Backends backends) throws IOException, SQLException {
            return "Wrote " + Backup.write(backends.store(false), file).rows() + " rows to " + file + ".";
        }
    }

    @Command(
            description = "Puts a backup into an empty database or a new data directory. The services must be stopped.")
    static final class RestoreCommand extends RecoveryCommands {
        @Parameters(paramLabel = "FILE", description = "As 'freshet backup' wrote it.")
        private Path file = Path.of("");

        RestoreCommand(Terminal terminal) {
            super(terminal);
        }

        @Override
        String work(Backends backends) throws IOException, SQLException {
            if (!Files.isRegularFile(file)) {
                throw Failure.of("cannot read " + file + ": no such file");
            }
            Manifest manifest = Restore.from(file, backends.store(true), backends.topics());
            return "Restored " + manifest.rows() + " rows, as they were at " + manifest.madeAt()
                    + ". Start Freshet: it rebuilds its topics by itself.";
        }
    }

    @Command(
            description =
                    "Fills the topics again from PostgreSQL, after Kafka's data was lost. It is safe at any time.")
    static final class RebuildCommand extends RecoveryCommands {
        RebuildCommand(Terminal terminal) {
            super(terminal);
        }

        @Override
        String work(Backends backends) throws IOException {
            backends.store(false).askForRebuild();
            return "Each service now sends its state again, or does so when it starts. The operations page shows the progress.";
        }
    }
}
