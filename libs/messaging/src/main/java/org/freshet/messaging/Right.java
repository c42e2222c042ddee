package org.freshet.messaging;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.utils.SecurityUtils;

/** What a service's account must be allowed at the broker. Reading and writing each include describing. */
public record Right(AclOperation operation, ResourceType type, String name) {
    public static List<Right> of(Collection<String> services, KafkaNames names) {
        Set<Right> rights = new LinkedHashSet<>();
        for (Subscription each : Subscription.values()) {
            if (services.contains(each.service())) {
                rights.add(new Right(AclOperation.READ, ResourceType.TOPIC, names.of(each.topic())));
                rights.add(new Right(AclOperation.READ, ResourceType.GROUP, names.of(each)));
            }
        }
        Stream.of(Topic.values())
                .filter(topic -> services.stream().anyMatch(topic::isWrittenBy))
                .forEach(topic -> rights.add(new Right(AclOperation.WRITE, ResourceType.TOPIC, names.of(topic))));
        if (services.contains("report")) {
            // It shows how far every service has read.
            Stream.of(Subscription.values())
                    .flatMap(each -> Stream.of(
                            new Right(AclOperation.DESCRIBE, ResourceType.TOPIC, names.of(each.topic())),
                            new Right(AclOperation.DESCRIBE, ResourceType.GROUP, names.of(each))))
                    .filter(right ->
                            rights.stream().noneMatch(held -> held.type == right.type && held.name.equals(right.name)))
                    .toList()
                    .forEach(rights::add);
        }
        return List.copyOf(rights);
    }

    /** As Kafka's tools spell it: {@code Read}. */
    public String verb() {
        return SecurityUtils.operationName(operation);
    }

    /** {@code topic} or {@code group}. */
    public String kind() {
        return type.name().toLowerCase(Locale.ROOT);
    }

    public String describe() {
        return verb() + " on the " + kind() + " " + name;
    }
}
