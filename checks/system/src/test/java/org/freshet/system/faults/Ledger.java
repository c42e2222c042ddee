package org.freshet.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.freshet.system.harness.Api;
import org.freshet.system.harness.Maxima;
import org.freshet.system.harness.Maxima.Row;

/** What Freshet has acknowledged, and so owes. It is kept from the senders' side alone. */
final class Ledger {
    private final Map<String, Set<String>> reports = new TreeMap<>();
    private final Map<String, SortedMap<Integer, Double>> standing = new TreeMap<>();
    private final Set<String> poison = new TreeSet<>();
    private int records;

    /** In the order of sending, for each station. A null value is a retraction. */
    synchronized void acknowledged(String station, int year, Double value) {
        records++;
        reports.computeIfAbsent(station, unused -> new HashSet<>()).add(year + "=" + value);
        standing.computeIfAbsent(station, unused -> new TreeMap<>()).compute(year, (unused, held) -> value);
    }

    synchronized void acknowledgedPoison(int partition, long offset) {
        records++;
        poison.add(partition + "/" + offset);
    }

    synchronized String summary() {
        return records + " acknowledged records, " + poison.size() + " of them poison, and "
                + standing.values().stream().mapToInt(Map::size).sum() + " values standing";
    }

    synchronized Maxima maxima(List<String> stations) {
        return new Maxima(stations.stream()
                .flatMap(station -> standing.getOrDefault(station, new TreeMap<>()).entrySet().stream()
                        .map(held -> new Row(station, held.getKey(), held.getValue())))
                .toList());
    }

    /** Every way in which Freshet's records differ from what it acknowledged. */
    synchronized List<String> audit(Api api) {
        List<String> faults = new ArrayList<>();
        reports.forEach((station, sent) -> {
            Set<String> stored = api.get("stations/" + station + "/history")
                    .ok()
                    .valueStream()
                    .map(entry -> entry.get("year") + "="
                            + (entry.get("value").isNull()
                                    ? null
                                    : entry.get("value").asDouble()))
                    .collect(Collectors.toSet());
            sent.stream()
                    .filter(report -> !stored.contains(report))
                    .forEach(report -> faults.add("lost: " + station + " " + report));
            stored.stream()
                    .filter(report -> !sent.contains(report))
                    .forEach(report -> faults.add("never sent: " + station + " " + report));
            Map<Integer, Double> held = api.get("stations/" + station)
                    .ok()
                    .at("/series/0/maxima")
                    .valueStream()
                    .collect(Collectors.toMap(
                            m -> m.get("year").asInt(), m -> m.get("value").asDouble()));
            if (!held.equals(standing.get(station))) {
                faults.add("wrong values stand at " + station);
            }
        });
        List<String> rejected = rejections(api);
        poison.stream()
                .filter(place -> Collections.frequency(rejected, place) != 1)
                .forEach(place -> faults.add("not rejected exactly once: " + place));
        rejected.stream()
                .filter(place -> !poison.contains(place))
                .forEach(place -> faults.add("wrongly rejected: " + place));
        return faults;
    }

    private static List<String> rejections(Api api) {
        List<String> places = new ArrayList<>();
        JsonNode page = api.get("rejections?limit=1000").ok();
        while (!page.isEmpty()) {
            page.valueStream()
                    .filter(one -> !one.get("reason").asText().isBlank())
                    .forEach(one -> places.add(one.get("partition") + "/" + one.get("offset")));
            page = api.get("rejections?limit=1000&before="
                            + page.get(page.size() - 1).get("id"))
                    .ok();
        }
        return places;
    }
}
