package org.freshet.local.recovery;

import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The PostgreSQL database that holds the services' schemas. */
public final class Store {
    static final List<String> SCHEMAS = List.of("ingest", "regional", "report");

    private final String url;
    private final String user;
    private final String password;

    public Store(String url, String user, String password) {
        this.url = url;
        this.user = user;
        this.password = password;
    }

    Jdbi jdbi() {
        return Jdbi.create(url, user, password);
    }

    /** Asks each service to send its state again. One that is stopped does so when it starts. */
    public void askForRebuild() {
        jdbi().useTransaction(Store::askForRebuild);
    }

    static void askForRebuild(Handle sql) {
        requireSchemas(sql);
        SCHEMAS.forEach(schema -> sql.execute("INSERT INTO " + schema + ".rebuild DEFAULT VALUES"));
    }

    static void requireSchemas(Handle sql) {
        for (String schema : SCHEMAS) {
            if (tables(sql, schema).isEmpty()) {
                throw new RecoveryException("the database has no schema '" + schema + "': Freshet has never run on it");
            }
        }
    }

    /** In the order of their making, in which a table comes after those that it refers to. */
    static List<String> tables(Handle sql, String schema) {
        return sql.select("""
                SELECT relname FROM pg_class
                WHERE relnamespace = to_regnamespace(?) AND relkind = 'r' AND relname <> 'flyway_schema_history'
                ORDER BY oid""", schema).mapTo(String.class).list();
    }

    /** The highest version that this release knows. */
    int knownVersion(String schema) {
        return Stream.of(migrations(schema).load().info().all())
                .filter(step -> step.getVersion() != null && step.getState().isResolved())
                .map(MigrationInfo::getVersion)
                .mapToInt(version -> version.getMajor().intValue())
                .max()
                .orElseThrow();
    }

    void migrate(String schema, int version) {
        migrations(schema).target(Integer.toString(version)).load().migrate();
    }

    private FluentConfiguration migrations(String schema) {
        return Flyway.configure()
                .dataSource(url, user, password)
                .schemas(schema)
                .locations("db/outbox", "db/" + schema);
    }
}
