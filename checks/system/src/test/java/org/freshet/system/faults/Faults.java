package org.freshet.system.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.freshet.system.harness.Deployment;
import org.freshet.system.harness.ServiceProcess;

/** The things that go wrong. Each is mended before the next, but the services may still be recovering. */
final class Faults {
    /** Beyond the consumers' session of 6 s. */
    private static final Duration PAUSE = Duration.ofSeconds(9);

    interface Fault {
        void strike() throws Exception;
    }

    private final Map<String, Fault> kinds = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> bag = new ArrayList<>();
    private final Random random;
    private int pauses;
    private int brokerKills;
    private final Map<String, List<ServiceProcess>> services;

    Faults(long seed, Map<String, List<ServiceProcess>> services, FragileInfrastructure infrastructure) {
        random = new Random(seed);
        this.services = services;
        for (String service : Deployment.SERVICES) {
            kinds.put("kill -9 " + service, () -> {
                ServiceProcess victim = oneOf(service);
                victim.kill();
                victim.start();
            });
        }
        kinds.put("kill -9 the next broker", () -> {
            infrastructure.awaitAllBrokers();
            FragileBroker victim = infrastructure.brokers.get(brokerKills++ % infrastructure.brokers.size());
            victim.kill();
            // Sometimes beyond its session, so that the others take over its partitions.
            Thread.sleep(random.nextInt((int) PAUSE.toMillis()));
            victim.start();
        });
        kinds.put("kill -9 the database", () -> {
            infrastructure.killDatabase();
            infrastructure.startDatabase();
        });
        kinds.put("pause a service past its session", () -> {
            ServiceProcess victim = oneOf(Deployment.SERVICES.get(pauses++ % Deployment.SERVICES.size()));
            victim.signal("STOP");
            Thread.sleep(PAUSE.toMillis());
            victim.signal("CONT");
        });
        kinds.put(
                "cut the connections to a broker",
                () -> infrastructure
                        .brokers
                        .get(random.nextInt(infrastructure.brokers.size()))
                        .cable
                        .cut(Duration.ofMillis(random.nextInt(4000))));
        kinds.put(
                "cut the connections to the database",
                () -> infrastructure.toDatabase.cut(Duration.ofMillis(random.nextInt(4000))));
    }

    /** Every kind comes once before any comes twice. */
    void strikeNext() throws Exception {
        if (bag.isEmpty()) {
            bag.addAll(kinds.keySet());
            Collections.shuffle(bag, random);
        }
        String kind = bag.remove(0);
        counts.merge(kind, 1, Integer::sum);
        System.out.println("Fault: " + kind);
        kinds.get(kind).strike();
    }

    Map<String, Integer> counts() {
        return counts;
    }

    private ServiceProcess oneOf(String service) {
        return services.get(service).get(random.nextInt(2));
    }
}
