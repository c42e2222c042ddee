import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.local.infrastructure.EmbeddedDatabase;
import org.freshet.local.infrastructure.EmbeddedKafka;
import org.freshet.local.infrastructure.Ports;

/**
 * Stands in for the Kafka and PostgreSQL containers in a rehearsal. Prints their addresses and six free ports on one
 * line, and runs until its input ends.
 */
final class Backends {
    public static void main(String[] args) throws IOException {
        Path dir = Path.of(args[0]);
        try (EmbeddedKafka kafka = EmbeddedKafka.start(dir.resolve("kafka"), 0);
                EmbeddedDatabase database =
                        EmbeddedDatabase.start(dir.resolve("postgres"), System.getenv("FRESHET_DB_PASSWORD"))) {
            String ports = Stream.generate(Ports::free)
                    .distinct()
                    .limit(6)
                    .map(String::valueOf)
                    .collect(Collectors.joining(" "));
            System.out.println(kafka.bootstrapServers() + " " + database.jdbcUrl() + " " + ports);
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
