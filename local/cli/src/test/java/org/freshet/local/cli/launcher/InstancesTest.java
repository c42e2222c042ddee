package org.freshet.local.cli.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.freshet.local.cli.terminal.Terminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstancesTest {
    @TempDir
    Path home;

    private HttpServer server;
    private String url;
    private Instances instances;
    private DataDirectory directory;
    private Closeable launcher;

    @BeforeEach
    void runAnInstanceElsewhere() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/q/health/ready", exchange -> {
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
        instances = new Instances(new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                System.err,
                Map.of("HOME", home.toString())));
        directory = new DataDirectory(home.resolve("elsewhere"));
        launcher = directory.hold();
        directory.token();
        directory.announce(url, "unused");
        instances.register(directory, server.getAddress().getPort());
    }

    @AfterEach
    void stop() throws IOException {
        launcher.close();
        server.stop(0);
    }

    @Test
    void itIsFoundWithNoOptionAndByItsAddress() throws IOException {
        assertThat(instances.connect(null, null).isReady()).isTrue();
        assertThat(instances
                        .connect(url.replace("127.0.0.1", "localhost") + "/", null)
                        .isReady())
                .isTrue();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory.tokenFile())))
                .isEqualTo("rw-------");
    }

    @Test
    void itsTokenIsNotUsedForAnotherAddress() {
        assertThatThrownBy(() -> instances.connect(url + "/other", directory.path()))
                .hasMessageContaining("set FRESHET_TOKEN");
    }

    @Test
    void itsTokenIsNotUsedForWhoeverHasThePortAfterItsDeath() throws IOException {
        launcher.close();
        assertThatThrownBy(() -> instances.connect(url, null)).hasMessageContaining("set FRESHET_TOKEN");
        assertThatThrownBy(() -> instances.connect(null, null)).hasMessageContaining("no 'freshet up' is running");
    }
}
