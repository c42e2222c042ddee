package org.freshet.simulation;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.freshet.analysis.AccuracyStage;
import org.freshet.analysis.FittedRegion;
import org.freshet.messaging.Envelope;
import org.freshet.messaging.Inbox;
import org.freshet.messaging.Publisher;
import org.freshet.messaging.events.FitEvent;
import org.freshet.simulation.Backlog.Job;
import org.freshet.web.background.Workers;
import org.jboss.logging.Logger;

/**
 * Simulates on threads of its own while the consumer goes on polling, so no simulation is too long for Kafka. One takes
 * any region, and the other only small ones, so that a large region holds up none of those.
 */
@Singleton
@Identifier("simulation")
final class Simulator implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(Simulator.class);
    private static final long MAX_BACKLOG_BYTES = 64 << 20;

    /** Values times repetitions: about a second of work. */
    private static final long SMALL = 100_000_000;

    private final Backlog backlog = new Backlog(MAX_BACKLOG_BYTES);
    private final Inbox inbox;
    private final Publisher publisher;
    private final Workers workers;
    private final Counter simulations;
    private final List<Workers.Worker> threads = new CopyOnWriteArrayList<>();

    Simulator(Inbox inbox, Publisher publisher, Workers workers, MeterRegistry metrics) {
        this.inbox = inbox;
        this.publisher = publisher;
        this.workers = workers;
        simulations = Counter.builder("freshet.simulations")
                .description("Revisions that this process has assessed")
                .register(metrics);
        threads.add(workers.start("Simulating", () -> step(event -> true)));
        threads.add(workers.start("Simulating small regions", () -> step(Simulator::isSmall)));
    }

    @Incoming("simulation-in")
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    CompletionStage<Void> consume(Message<byte[]> message) throws InterruptedException {
        ConsumerRecord<String, byte[]> record = recordOf(message);
        Optional<Inbox.Delivery<FitEvent>> event = inbox.read(record, FitEvent.class);
        if (event.isEmpty()) {
            return message.ack();
        }
        backlog.add(new Job(
                event.get().event(),
                record.partition(),
                record.offset(),
                event.get().bytes(),
                message::ack));
        threads.forEach(Workers.Worker::wake);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        backlog.drop(partitions.stream().map(TopicPartition::partition).collect(Collectors.toSet()));
    }

    private Duration step(Predicate<FitEvent> suits) {
        Optional<Job> next = backlog.take(suits);
        next.ifPresent(job -> {
            try {
                Envelope assessment = assess(job.event());
                workers.untilDone("Sending an assessment", () -> publisher.send(List.of(assessment)));
                job.acknowledge().run();
                simulations.increment();
            } finally {
                backlog.finish(job);
                threads.forEach(Workers.Worker::wake);
            }
        });
        return next.isPresent() ? Duration.ZERO : Duration.ofMinutes(1);
    }

    private static boolean isSmall(FitEvent event) {
        FittedRegion fitted = event.fitted();
        if (fitted == null) {
            return true;
        }
        long values = fitted.gauges().stream()
                .mapToLong(gauge -> gauge.times().size())
                .sum();
        return values * fitted.result().provenance().settings().repetitions() <= SMALL;
    }

    private static Envelope assess(FitEvent event) {
        FittedRegion fitted = event.fitted();
        if (fitted == null) {
            return event.assessed(null).envelope();
        }
        // Running out of memory would end the process, and the next one would take the same region.
        if (fitted.result().selected() != null
                && fitted.simulationBytes() > Runtime.getRuntime().maxMemory() / 2) {
            return event.assessed(
                            AccuracyStage.failed(
                                    fitted,
                                    "The simulation needs " + (fitted.simulationBytes() >> 20)
                                            + " MiB, above the limit of half the simulation service's heap. Use fewer repetitions, or give the service more and change the seed."))
                    .envelope();
        }
        try {
            return event.assessed(AccuracyStage.assess(fitted)).envelope();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (Thread.currentThread().isInterrupted()) {
                // The service is stopping, which is no fault of the region's. The record stays for the next start.
                throw e;
            }
            LOG.errorf(e, "Simulating %s failed", event.region());
            return event.assessed(AccuracyStage.failed(fitted, "The accuracy could not be simulated: " + e))
                    .envelope();
        }
    }

    @SuppressWarnings("unchecked") // the channel's deserializers give these types
    private static ConsumerRecord<String, byte[]> recordOf(Message<byte[]> message) {
        IncomingKafkaRecordMetadata<String, byte[]> metadata =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        return metadata.getRecord();
    }
}
