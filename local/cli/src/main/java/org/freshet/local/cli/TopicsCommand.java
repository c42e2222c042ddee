package org.freshet.local.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.ResourceType;
import org.freshet.local.cli.launcher.Backends;
import org.freshet.local.cli.terminal.Failure;
import org.freshet.local.cli.terminal.Terminal;
import org.freshet.messaging.KafkaNames;
import org.freshet.messaging.Right;
import org.freshet.messaging.Subscription;
import org.freshet.messaging.Topic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Prints the commands with which a Kafka administrator creates Freshet's topics and grants its rights. It changes nothing.",
            "The names begin with FRESHET_KAFKA_PREFIX, if that is set."
        })
final class TopicsCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--principal", paramLabel = "NAME", description = "Freshet's account. Default: User:freshet.")
    private String principal = "User:freshet";

    @Option(
            names = "--service",
            paramLabel = "NAME",
            description = "Only the rights of this service, where each has its own account.")
    private @Nullable String service;

    TopicsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (service != null && !Subscription.services().contains(service)) {
            throw Failure.usage("--service must be one of " + String.join(", ", Subscription.services()) + ", but is '"
                    + service + "'");
        }
        KafkaNames names = Backends.namesIn(terminal);
        StringBuilder script = new StringBuilder("""
                # Set KAFKA to the options that Kafka's tools need, such as: --bootstrap-server HOST:9092
                # Use a replication of 3 and min.insync.replicas=2, if they are not the broker's defaults.
                # Leave out a setting that the broker refuses, but never compact a topic that has cleanup.policy=delete here.
                """);
        for (Topic topic : Topic.values()) {
            script.append("kafka-topics.sh $KAFKA --create --if-not-exists --topic %s --partitions %d"
                    .formatted(names.of(topic), topic.partitions()));
            topic.settings().forEach((name, value) -> script.append(" --config %s=%s".formatted(name, value)));
            script.append('\n');
        }
        List<Right> rights = Right.of(service == null ? Subscription.services() : List.of(service), names);
        script.append("\n# What the services need.\n").append(grants(rights));
        script.append("\n# With this, they check that the topics keep unread records.\n")
                .append(grants(rights.stream()
                        .filter(right -> right.type() == ResourceType.TOPIC)
                        .map(right -> on(AclOperation.DESCRIBE_CONFIGS, right.name()))
                        .toList()));
        if (service == null) {
            script.append("\n# Only 'freshet restore' needs this.\n")
                    .append(grants(List.of(on(AclOperation.READ, names.of(Topic.GROWTH_CURVES)))));
        }
        terminal.print(script.toString());
    }

    private static Right on(AclOperation operation, String topic) {
        return new Right(operation, ResourceType.TOPIC, topic);
    }

    /** One command for each operation. */
    private String grants(List<Right> rights) {
        return rights.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        Right::verb,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                right -> " \\\n  --" + right.kind() + " " + right.name(), Collectors.joining())))
                .entrySet()
                .stream()
                .map(grant -> "kafka-acls.sh $KAFKA --add --allow-principal '%s' --operation %s%s\n"
                        .formatted(principal.replace("'", "'\\''"), grant.getKey(), grant.getValue()))
                .collect(Collectors.joining());
    }
}
