package org.freshet.local.recovery;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.release.Release;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;

/** Puts a backup into an empty database, at the backup's own schema versions. The services migrate it when they start. */
public final class Restore {
    /** A service that has merely run on an empty database has filled these, with what it saw at the broker. */
    private static final Set<String> OBSERVED = Set.of("read_position", "loss");

    private Restore() {}

    /**
     * The rows go in all together or not at all, and the broker is changed only once they are all in. Without topics,
     * the services will meet a new broker.
     */
    public static Manifest from(Path file, Store store, Optional<Topics> topics) throws IOException, SQLException {
        try (ZipFile zip = new ZipFile(file.toFile());
                Handle sql = store.jdbi().open()) {
            Manifest manifest = manifestOf(zip, file);
            requireKnown(manifest, store);
            requireEmpty(sql);
            topics.ifPresent(Topics::requireResettable);
            Map<String, Long> published = topics.map(Topics::published).orElse(Map.of());
            for (String schema : Store.SCHEMAS) {
                store.recreate(
                        schema, Objects.requireNonNull(manifest.versions().get(schema)));
            }
            sql.begin();
            try {
                for (Manifest.Table table : referredToFirst(sql, manifest.tables())) {
                    load(sql, zip, table);
                }
                published.forEach((region, revision) -> continueAbove(sql, region, revision));
                Store.askForRebuild(sql);
                ReadRecords read = ReadRecords.in(sql);
                sql.execute("SET CONSTRAINTS ALL IMMEDIATE; SET LOCAL idle_in_transaction_session_timeout = 0");
                topics.ifPresent(broker -> broker.reset(read));
                sql.commit();
            } finally {
                if (sql.isInTransaction()) {
                    sql.rollback();
                }
            }
            return manifest;
        } catch (ZipException | JsonProcessingException e) {
            throw new RecoveryException(file + " is damaged, or no backup of Freshet's");
        }
    }

    /** Every file is checked against its checksum before anything is changed. */
    private static Manifest manifestOf(ZipFile zip, Path file) throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(file.toString());
                }
            }
        }
        try (InputStream in = open(zip, Manifest.FILE)) {
            return Json.read(in.readAllBytes(), Manifest.class);
        }
    }

    private static void requireKnown(Manifest manifest, Store store) {
        if (manifest.format() < 1
                || manifest.versions() == null
                || !manifest.versions().keySet().containsAll(Store.SCHEMAS)) {
            throw new RecoveryException("this is no backup of Freshet's");
        }
        if (manifest.format() > Manifest.FORMAT
                || manifest.versions().entrySet().stream()
                        .anyMatch(schema -> !Store.SCHEMAS.contains(schema.getKey())
                                || schema.getValue() > store.knownVersion(schema.getKey()))) {
            throw new RecoveryException("the backup was made by a newer release, " + manifest.release()
                    + ", than this one, " + Release.VERSION + "; restore it with that one");
        }
    }

    private static void requireEmpty(Handle sql) {
        for (String schema : Store.SCHEMAS) {
            for (String table : Store.tables(sql, schema)) {
                if (!OBSERVED.contains(table)
                        && sql.select("SELECT EXISTS (SELECT FROM " + schema + "." + table + ")")
                                .mapTo(Boolean.class)
                                .one()) {
                    throw new RecoveryException("the database holds data already, in " + schema + "." + table
                            + "; restore into an empty one, or a new --data directory");
                }
            }
        }
    }

    /** By the foreign keys of the new tables. A backup's own order says nothing of them. */
    private static List<Manifest.Table> referredToFirst(Handle sql, List<Manifest.Table> tables) {
        Map<String, Integer> depths = sql.select("""
                        WITH RECURSIVE chain (last, path) AS (
                            SELECT confrelid, ARRAY[confrelid] FROM pg_constraint WHERE contype = 'f'
                            UNION ALL
                            SELECT conrelid, path || conrelid FROM chain JOIN pg_constraint ON confrelid = last
                            WHERE contype = 'f' AND conrelid <> ALL (path))
                        SELECT relnamespace::regnamespace || '.' || relname, max(cardinality(path))
                        FROM chain JOIN pg_class ON pg_class.oid = last GROUP BY 1""")
                .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return tables.stream()
                .sorted(Comparator.comparing(table -> depths.getOrDefault(table.schema() + "." + table.name(), 0)))
                .toList();
    }

    private static void load(Handle sql, ZipFile zip, Manifest.Table table) throws IOException, SQLException {
        try (InputStream rows = open(zip, table.file())) {
            if (sql.getConnection().unwrap(PGConnection.class).getCopyAPI().copyIn(table.copy() + " FROM STDIN", rows)
                    != table.rows()) {
                throw new ZipException(table.file());
            }
        }
        String name = table.schema() + "." + table.name();
        sql.select("SELECT attname FROM pg_attribute WHERE attrelid = ?::regclass AND attidentity <> ''", name)
                .mapTo(String.class)
                .list()
                .forEach(column -> sql.execute(
                        "SELECT setval(pg_get_serial_sequence(?, ?), max(" + column + ")) FROM " + name, name, column));
    }

    /** Readers ignore a revision that is not above the last they saw. A region that the backup lacks is announced as deleted. */
    private static void continueAbove(Handle sql, String region, long published) {
        sql.execute("""
                INSERT INTO regional.region AS held (id, revision) VALUES (?, ?::bigint + 1)
                ON CONFLICT (id) DO UPDATE SET fingerprint = NULL,
                    revision = CASE WHEN held.definition IS NULL THEN excluded.revision ELSE excluded.revision - 1 END
                WHERE held.revision < excluded.revision - 1""", region, published);
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name);
        }
        return zip.getInputStream(entry);
    }
}
