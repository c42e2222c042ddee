package org.freshet.local.cli;

import java.nio.file.Path;
import org.freshet.local.cli.client.Importer;
import org.freshet.local.cli.demo.Demo;
import org.freshet.local.cli.launcher.DataDirectory;
import org.freshet.local.cli.launcher.Instances;
import org.freshet.local.cli.launcher.Launcher;
import org.freshet.local.cli.launcher.StopSignal;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Runs Kafka, PostgreSQL and the five services on this machine, until Ctrl-C.")
final class UpCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--demo", description = "Loads synthetic regions, unless they are there already.")
    private boolean demo;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where everything is kept. Default: FRESHET_DATA, or ~/.local/share/freshet.")
    private @Nullable Path data;

    @Option(names = "--port", paramLabel = "N", description = "Of the page and REST; 0 for any. Default: 8080.")
    private int port = 8080;

    @Option(names = "--kafka-port", paramLabel = "N", description = "Of the broker; 0 for any. Default: 9092.")
    private int kafkaPort = 9092;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where the page and REST listen. Default: 127.0.0.1. Kafka stays on loopback.")
    private String host = "127.0.0.1";

    UpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        checkPort("--port", port);
        checkPort("--kafka-port", kafkaPort);
        if (port == kafkaPort && port != 0) {
            throw Failure.usage("--port and --kafka-port must differ, but both are " + port);
        }
        DataDirectory directory = data == null ? new Instances(terminal).defaultDirectory() : new DataDirectory(data);
        if (directory.path().toString().matches("(?s).*[,\"$`\\\\\n].*")) {
            // Kafka splits its path at commas, and PostgreSQL's tools pass theirs through a shell.
            throw Failure.usage("the data directory's path must hold none of , \" $ ` \\ but is " + directory.path());
        }
        try (StopSignal stop = new StopSignal()) {
            new Launcher(terminal, directory, stop).run(host, port, kafkaPort, api -> {
                if (demo) {
                    terminal.note("Loading the synthetic demo regions");
                    Demo.load(new Importer(api));
                }
            });
        }
    }

    private static void checkPort(String option, int port) {
        if (port < 0 || port > Launcher.MAX_PORT) {
            throw Failure.usage(option + " must be from 0 to " + Launcher.MAX_PORT + ", but is " + port);
        }
    }
}
