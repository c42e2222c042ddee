package org.freshet.messaging;

/** The names of the topics and groups at the broker. A prefix lets several installations share a cluster. */
public record KafkaNames(String prefix) {
    public KafkaNames {
        if (!prefix.matches("[A-Za-z0-9._-]{0,100}")) {
            throw new IllegalArgumentException(
                    "FRESHET_KAFKA_PREFIX may hold up to 100 letters, digits, dots, hyphens and underscores");
        }
    }

    public String of(Topic topic) {
        return prefix + topic.label();
    }

    public String of(Subscription subscription) {
        return prefix + subscription.group();
    }
}
