package org.freshet.local.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    private static final String PASSWORD = "it's a secret";

    @Test
    void isDurableClosedToStrangersAndKeepsItsData(@TempDir Path temp) throws Exception {
        Path dir = temp.resolve("a folder with spaces");
        try (EmbeddedDatabase database = EmbeddedDatabase.start(dir, PASSWORD)) {
            assertThat(query(database, "show fsync")).isEqualTo("on");
            assertThat(query(database, "show synchronous_commit")).isEqualTo("on");
            assertThat(query(database, "show unix_socket_directories")).isEmpty();
            assertThat(query(database, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThatThrownBy(() -> DriverManager.getConnection(database.jdbcUrl(), database.user(), "wrong"))
                    .hasMessageContaining("password authentication failed");
            query(database, "create table kept as select 42 as answer");
        }
        assertThat(dir.resolve("data/postmaster.pid")).doesNotExist();

        try (EmbeddedDatabase database = EmbeddedDatabase.start(dir, PASSWORD)) {
            assertThatThrownBy(() -> EmbeddedDatabase.start(dir, PASSWORD)).hasMessageContaining("is in use");
            assertThat(query(database, "select answer from kept")).isEqualTo("42");
            // Leaves the server an orphan.
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
        }
        String orphan = Files.readAllLines(dir.resolve("data/postmaster.pid")).get(0);

        try (EmbeddedDatabase database = EmbeddedDatabase.start(dir, PASSWORD)) {
            assertThat(query(database, "select answer from kept")).isEqualTo("42");
            assertThat(Files.readAllLines(dir.resolve("data/postmaster.pid")).get(0))
                    .isNotEqualTo(orphan);
        }
    }

    private static String query(EmbeddedDatabase database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(database.jdbcUrl(), database.user(), PASSWORD);
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
