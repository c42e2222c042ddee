package org.freshet.messaging;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.freshet.analysis.Release;
import org.freshet.web.background.Dependencies;
import org.freshet.web.background.Workers;
import org.freshet.web.database.Database;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * A database whose transactions can send events. An event is stored with the state that it tells of, and removed once
 * the broker has it. Events with one key keep their order if their transactions hold a common lock.
 */
public abstract class Outbox extends Database {
    /** For what a stopped instance left behind. A commit of this instance wakes the relay at once. */
    private static final Duration IDLE = Duration.ofSeconds(1);

    /**
     * Only the oldest event of each key, up to about 16 MiB. The next one is not sent until this one's row is gone, so
     * a crash can repeat the last revision of a key but never an earlier one.
     */
    private static final String NEXT_WAVE = """
            WITH heads AS (
                SELECT DISTINCT ON (topic, key) id, octet_length(value) AS size
                FROM (SELECT * FROM outbox ORDER BY id LIMIT 1000) oldest
                ORDER BY topic, key, id),
            placed AS (SELECT id, sum(size) OVER (ORDER BY id) - size AS start FROM heads),
            taken AS (
                DELETE FROM outbox WHERE id = ANY (ARRAY(SELECT id FROM placed WHERE start < 16777216))
                RETURNING *)
            SELECT * FROM taken ORDER BY id""";

    private final Publisher publisher;
    private final Workers.Worker relay;
    /** The events in the table; -1 while the database does not answer. */
    private final AtomicLong waiting = new AtomicLong();

    protected Outbox(
            String service,
            DataSource source,
            Flyway migrations,
            Publisher publisher,
            Workers workers,
            Dependencies dependencies) {
        super(source);
        if (Stream.of(migrations.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new ConfigurationException(
                    "The schema '" + service + "' was written by a newer release than this one, " + Release.VERSION
                            + ". Nothing was changed: run the newer release, or restore a backup from before the upgrade.");
        }
        this.publisher = publisher;
        relay = workers.start("The outbox of " + service, () -> super.transaction(this::relay));
        Tags tags = Tags.of("schema", service);
        Metrics.gauge("freshet.outbox.events", tags, waiting, count -> count.get() < 0 ? Double.NaN : count.get());
        Metrics.gauge("freshet.database.up", tags, waiting, count -> count.get() < 0 ? 0 : 1);
        workers.start("Watching the database of " + service, () -> {
            dependencies.probe("PostgreSQL for " + service, this::count);
            return Duration.ofSeconds(2);
        });
    }

    /** Has the database made before any channel starts, so that a refused schema ends the process with its message alone. */
    public void start(@Observes @Priority(200) StartupEvent event) {}

    @Override
    public <T> T transaction(Function<Handle, T> work) {
        T result = super.transaction(work);
        relay.wake();
        return result;
    }

    /** Sends the events if, and only if, the handle's transaction commits. */
    public static void add(Handle sql, List<Envelope> envelopes) {
        try (PreparedBatch batch =
                sql.prepareBatch("INSERT INTO outbox (topic, key, headers, value) VALUES (?, ?, ?, ?)")) {
            for (Envelope envelope : envelopes) {
                String[] headers = envelope.headers().entrySet().stream()
                        .flatMap(header -> Stream.of(header.getKey(), header.getValue()))
                        .toArray(String[]::new);
                batch.add(envelope.topic(), envelope.key(), headers, envelope.value());
            }
            batch.execute();
        }
    }

    private void count() {
        try {
            waiting.set(read(sql ->
                    sql.select("SELECT count(*) FROM outbox").mapTo(Long.class).one()));
        } catch (RuntimeException e) {
            waiting.set(-1);
            throw e;
        }
    }

    /** The rows' removal commits only after the broker's acknowledgement. */
    private Duration relay(Handle sql) {
        // An instance that hangs must not keep the lock from the others.
        sql.execute("SET LOCAL idle_in_transaction_session_timeout = '60s'");
        lock(sql, "outbox");
        List<Envelope> wave =
                sql.createQuery(NEXT_WAVE).map((row, context) -> envelope(row)).list();
        publisher.send(wave);
        return wave.isEmpty() ? IDLE : Duration.ZERO;
    }

    private static Envelope envelope(ResultSet row) throws SQLException {
        String[] pairs = (String[]) row.getArray("headers").getArray();
        Map<String, String> headers = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            headers.put(pairs[i], pairs[i + 1]);
        }
        return new Envelope(row.getString("topic"), row.getString("key"), headers, row.getBytes("value"));
    }
}
