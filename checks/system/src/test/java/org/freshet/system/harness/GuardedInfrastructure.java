package org.freshet.system.harness;

import java.nio.file.Path;
import java.util.Map;

/** The embedded servers, with a broker at which the account {@code freshet} may do only what it is granted. */
public final class GuardedInfrastructure extends EmbeddedInfrastructure {
    public GuardedInfrastructure(Path directory) {
        super(
                directory,
                Map.of(
                        "listener.security.protocol.map",
                        "PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "inter.broker.listener.name",
                        "PLAINTEXT",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "sasl.mechanism.inter.broker.protocol",
                        "PLAIN",
                        "listener.name.plaintext.plain.sasl.jaas.config",
                        login("admin", PASSWORD) + " user_admin=\"" + PASSWORD + "\" user_freshet=\"" + PASSWORD
                                + "\";",
                        "authorizer.class.name",
                        "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users",
                        "User:admin;User:ANONYMOUS",
                        "log.retention.ms",
                        "604800000"));
    }

    public static Map<String, String> account(String user, String password) {
        return Map.of(
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                login(user, password) + ";");
    }

    @Override
    public Map<String, String> clientSettings() {
        return account("admin", PASSWORD);
    }

    @Override
    public String prefix() {
        return "trial.";
    }

    private static String login(String user, String password) {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"" + user + "\" password=\""
                + password + "\"";
    }
}
