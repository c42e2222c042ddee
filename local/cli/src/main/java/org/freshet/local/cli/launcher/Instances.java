package org.freshet.local.cli.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.local.cli.client.Api;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * The {@code freshet up}s that this user has running. Each leaves a pointer to its data directory in the user's state
 * directory, which is how other commands find its address and token.
 */
public final class Instances {
    private static final String DEFAULT_URL = "http://127.0.0.1:8080";

    private final Terminal terminal;

    public Instances(Terminal terminal) {
        this.terminal = terminal;
    }

    public DataDirectory defaultDirectory() {
        return new DataDirectory(terminal.variable("FRESHET_DATA")
                .map(Path::of)
                .orElseGet(() -> userDirectory("XDG_DATA_HOME", ".local/share")));
    }

    /** The directory of the one that is running, or else the default one. */
    DataDirectory likeliest() {
        Map<String, DataDirectory> running = running(null);
        if (running.size() > 1) {
            throw Failure.usage("several Freshets are running; pick one with --data");
        }
        return running.values().stream().findFirst().orElseGet(this::defaultDirectory);
    }

    /** A stored token goes only to the address at which its own launcher is running at this moment. */
    public Api connect(@Nullable String givenUrl, @Nullable Path givenData) {
        Map<String, DataDirectory> running = running(givenData);
        Optional<String> token = terminal.variable("FRESHET_TOKEN");
        Optional<String> named = Optional.ofNullable(givenUrl)
                .or(() -> givenData == null ? terminal.variable("FRESHET_URL") : Optional.empty())
                .map(Instances::checkedUrl);
        if (named.isEmpty() && running.size() > 1) {
            throw Failure.usage(
                    "several Freshets are running (" + String.join(", ", running.keySet()) + "); pick one with --url");
        }
        if (named.isEmpty() && running.isEmpty() && (token.isEmpty() || givenData != null)) {
            throw Failure.of("no 'freshet up' is running" + (givenData == null ? "" : " in " + givenData)
                    + "; start one, or give --url and set FRESHET_TOKEN");
        }
        String url = named.or(() -> running.keySet().stream().findFirst()).orElse(DEFAULT_URL);
        if (token.isPresent()) {
            return new Api(url, token.get());
        }
        String own = url.replace("://localhost:", "://127.0.0.1:");
        DataDirectory directory = running.get(own);
        if (directory == null) {
            throw Failure.of("no 'freshet up' of yours is running at " + url + "; set FRESHET_TOKEN to its token");
        }
        try {
            return new Api(own, Files.readString(directory.tokenFile()).strip());
        } catch (NoSuchFileException e) {
            throw Failure.of("the Freshet at " + url + " was started with FRESHET_TOKEN; set it here too");
        } catch (IOException e) {
            throw Failure.of("cannot read " + directory.tokenFile(), e);
        }
    }

    /** Makes the directory known until closed. */
    Closeable register(DataDirectory directory, int port) {
        Path pointer = pointers().resolve(Integer.toString(port));
        try {
            Files.createDirectories(pointers());
            Files.writeString(pointer, directory.path().toString());
            return () -> Files.deleteIfExists(pointer);
        } catch (IOException e) {
            terminal.note("Cannot write " + pointer + ", so 'freshet import' will need --data.");
            return () -> {};
        }
    }

    private Map<String, DataDirectory> running(@Nullable Path only) {
        Map<String, DataDirectory> byUrl = new LinkedHashMap<>();
        for (DataDirectory directory : only == null ? known() : List.of(new DataDirectory(only))) {
            directory.runningUrl().ifPresent(url -> byUrl.put(url, directory));
        }
        return byUrl;
    }

    private List<DataDirectory> known() {
        List<DataDirectory> directories = new ArrayList<>(List.of(defaultDirectory()));
        if (Files.isDirectory(pointers())) {
            try (Stream<Path> pointers = Files.list(pointers())) {
                for (Path pointer : pointers.sorted().toList()) {
                    directories.add(new DataDirectory(Path.of(Files.readString(pointer))));
                }
            } catch (IOException e) {
                throw Failure.of("cannot read " + pointers(), e);
            }
        }
        return directories;
    }

    private Path pointers() {
        return userDirectory("XDG_STATE_HOME", ".local/state").resolve("running");
    }

    private Path userDirectory(String variable, String belowHome) {
        String home = terminal.variable("HOME").orElse(System.getProperty("user.home"));
        return terminal.variable(variable)
                .map(Path::of)
                .orElse(Path.of(home, belowHome))
                .resolve("freshet");
    }

    private static String checkedUrl(String text) {
        String expected = "the URL must look like " + DEFAULT_URL + ", but is '" + text + "'";
        try {
            URI url = new URI(text);
            if (!text.matches("https?://[^?#@]+") || url.getHost() == null || url.getPort() > Launcher.MAX_PORT) {
                throw Failure.usage(expected);
            }
            return text.replaceFirst("/+$", "");
        } catch (URISyntaxException e) {
            throw Failure.usage(expected);
        }
    }
}
