package org.freshet.system.harness;

import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.lifecycle.Startables;
import org.testcontainers.postgresql.PostgreSQLContainer;

final class ContainerInfrastructure implements Infrastructure {
    private final KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2");
    private final PostgreSQLContainer database =
            new PostgreSQLContainer("postgres:17.11-alpine").withPassword(PASSWORD);

    ContainerInfrastructure() {
        Startables.deepStart(kafka, database).join();
    }

    @Override
    public String bootstrapServers() {
        return kafka.getBootstrapServers();
    }

    @Override
    public String jdbcUrl() {
        return database.getJdbcUrl();
    }

    @Override
    public String user() {
        return database.getUsername();
    }

    /** Paused, because a container that is started again gets another port. */
    @Override
    public void withoutBroker(Runnable work) {
        kafka.getDockerClient().pauseContainerCmd(kafka.getContainerId()).exec();
        try {
            work.run();
        } finally {
            kafka.getDockerClient().unpauseContainerCmd(kafka.getContainerId()).exec();
        }
    }

    @Override
    public void close() {
        try (database) {
            kafka.close();
        }
    }
}
