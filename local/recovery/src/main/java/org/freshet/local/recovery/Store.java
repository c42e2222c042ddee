package org.freshet.local.recovery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The PostgreSQL database that holds the services' schemas. */
public final class Store {
    static final List<String> SCHEMAS = List.of("ingest", "regional", "report");

    /** Statements that are prepared by name would not survive a pooler such as PgBouncer. */
    private static final Map<String, String> POOLER_SAFE = Map.of("prepareThreshold", "0");

    private final String url;
    private final String user;
    private final String password;

    public Store(String url, String user, String password) {
        this.url = url;
        this.user = user;
        this.password = password;
    }

    Jdbi jdbi() {
        Properties properties = new Properties();
        properties.putAll(POOLER_SAFE);
        properties.putAll(Map.of("user", user, "password", password));
        return Jdbi.create(url, properties);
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

    static List<String> tables(Handle sql, String schema) {
        return sql.select("""
                SELECT relname FROM pg_class
                WHERE relnamespace = to_regnamespace(?) AND relkind = 'r' AND relname <> 'flyway_schema_history'
                ORDER BY relname""", schema).mapTo(String.class).list();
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

    /** Replaces an empty schema's tables with those of a version. A schema that the administrator made keeps its owner and rights. */
    void recreate(String schema, int version) {
        migrations(schema).cleanDisabled(false).load().clean();
        migrations(schema).target(Integer.toString(version)).load().migrate();
    }

    private FluentConfiguration migrations(String schema) {
        return Flyway.configure()
                .jdbcProperties(new HashMap<>(POOLER_SAFE))
                .dataSource(url, user, password)
                .schemas(schema)
                .locations("db/outbox", "db/" + schema);
    }
}
