package org.freshet.ingest.observations;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jdbi.v3.core.Handle;

/**
 * Tells a replayed record from a new one, so that a replay cannot undo a later correction.
 *
 * <p>The highest offset would not do: a topic that is created anew, or a broker that loses the end of its log in a power
 * cut, gives old offsets to new records, which would be skipped in silence. So a record is known by its content too.
 */
final class Receipts {
    private Receipts() {}

    private record Place(int partition, long offset) {}

    /** Notes records of one topic as handled, and returns those that were not. It waits for a transaction that has the same. */
    static List<ConsumerRecord<String, byte[]>> claim(Handle sql, List<ConsumerRecord<String, byte[]>> records) {
        Set<Place> fresh = sql.select(
                        """
                        INSERT INTO receipt (topic, partition, record_offset, digest)
                        SELECT * FROM unnest(?, ?, ?, ?) ORDER BY 2, 3
                        ON CONFLICT DO NOTHING RETURNING partition, record_offset""",
                        records.stream().map(ConsumerRecord::topic).toArray(String[]::new),
                        records.stream().map(ConsumerRecord::partition).toArray(Integer[]::new),
                        records.stream().map(ConsumerRecord::offset).toArray(Long[]::new),
                        records.stream().map(Receipts::digest).toArray(Long[]::new))
                .map((row, context) -> new Place(row.getInt(1), row.getLong(2)))
                .set();
        return records.stream()
                .filter(r -> fresh.contains(new Place(r.partition(), r.offset())))
                .toList();
    }

    private static long digest(ConsumerRecord<String, byte[]> record) {
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        byte[] content = ByteBuffer.allocate(Long.BYTES + value.length)
                .putLong(record.timestamp())
                .put(value)
                .array();
        return UUID.nameUUIDFromBytes(content).getLeastSignificantBits();
    }
}
