package org.freshet.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;
import org.freshet.analysis.json.Json;
import org.freshet.local.cli.terminal.Terminal;

/** What a command did. */
record Outcome(int exitCode, String out, String err) {
    /** Runs a command in this JVM. */
    static Outcome of(Map<String, String> environment, String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), environment);
        int exitCode =
                Freshet.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonNode json() throws IOException {
        return Json.mapper().readTree(out);
    }
}
