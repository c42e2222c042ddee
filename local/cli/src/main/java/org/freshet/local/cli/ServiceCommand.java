package org.freshet.local.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.local.cli.launcher.ServiceProcess;
import org.freshet.local.cli.launcher.StopSignal;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Runs one service against your own Kafka and PostgreSQL.",
            "All need FRESHET_KAFKA. Ingest, regional and report also need FRESHET_DB_URL, FRESHET_DB_USER, "
                    + "FRESHET_DB_PASSWORD, and FRESHET_TOKEN, FRESHET_TOKENS or an OIDC issuer.",
            "FRESHET_HOST and FRESHET_PORT say where to listen."
        })
final class ServiceCommand implements Runnable {
    private static final String NAMES = "ingest, moments, regional, simulation or report";
    private static final List<String> DATABASE = List.of("FRESHET_DB_URL", "FRESHET_DB_USER", "FRESHET_DB_PASSWORD");

    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = NAMES + ".")
    private String name = "";

    ServiceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String service = name.replaceFirst("-service$", "");
        List<String> unset =
                needsOf(service).filter(v -> terminal.variable(v).isEmpty()).toList();
        if (!unset.isEmpty()) {
            throw Failure.usage("the " + service + " service needs " + String.join(", ", unset) + " to be set");
        }
        Path jar = ServiceProcess.jarOf(service + "-service");
        try (StopSignal stop = new StopSignal();
                ServiceProcess process = ServiceProcess.start(jar, terminal.environment(), Redirect.INHERIT)) {
            while (!stop.comesWithin(Duration.ofMillis(200))) {
                if (!process.isAlive()) {
                    throw Failure.of("the " + service + " service has stopped with status " + process.exitCode());
                }
            }
        } catch (IOException e) {
            throw Failure.of("cannot start the " + service + " service", e);
        }
    }

    private static Stream<String> needsOf(String service) {
        return switch (service) {
            case "moments", "simulation" -> Stream.of("FRESHET_KAFKA");
            case "ingest", "regional", "report" -> Stream.concat(Stream.of("FRESHET_KAFKA"), DATABASE.stream());
            default -> throw Failure.usage("the service must be " + NAMES + ", but is '" + service + "'");
        };
    }
}
