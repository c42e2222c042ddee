package org.freshet.local.recovery;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.release.Release;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;

/** Writes all three schemas as they are at one moment, while the services run. */
public final class Backup {
    private Backup() {}

    /** The file appears whole or not at all, readable by its owner only. */
    public static Manifest write(Store store, Path file) throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new RecoveryException(file + " exists already; a backup is never overwritten");
        }
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".freshet-backup", null);
        try (Handle sql = store.jdbi().open()) {
            // One snapshot serves every statement of the transaction.
            sql.begin();
            sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            Manifest manifest;
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                manifest = copy(sql, zip);
            } finally {
                sql.rollback();
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Manifest copy(Handle sql, ZipOutputStream zip) throws IOException, SQLException {
        Store.requireSchemas(sql);
        Map<String, Integer> versions = new TreeMap<>();
        List<Manifest.Table> tables = new ArrayList<>();
        for (String schema : Store.SCHEMAS) {
            versions.put(
                    schema,
                    sql.select("SELECT max(version::integer) FROM " + schema + ".flyway_schema_history WHERE success")
                            .mapTo(Integer.class)
                            .one());
            for (String name : Store.tables(sql, schema)) {
                List<String> columns =
                        sql.select("""
                        SELECT column_name FROM information_schema.columns
                        WHERE table_schema = ? AND table_name = ? AND is_generated = 'NEVER' ORDER BY ordinal_position""", schema, name).mapTo(String.class).list();
                Manifest.Table table = new Manifest.Table(schema, name, columns, 0);
                zip.putNextEntry(new ZipEntry(table.file()));
                long rows = sql.getConnection()
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut(table.copy() + " TO STDOUT", zip);
                tables.add(new Manifest.Table(schema, name, columns, rows));
            }
        }
        Manifest manifest =
                new Manifest(Manifest.FORMAT, Release.VERSION, Instant.now().toString(), versions, tables);
        zip.putNextEntry(new ZipEntry(Manifest.FILE));
        zip.write(Json.write(manifest));
        return manifest;
    }
}
