package org.freshet.local.recovery;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.common.TopicPartition;
import org.freshet.messaging.Subscription;
import org.jdbi.v3.core.Handle;

/**
 * How far a restored database has read the input topics.
 *
 * @param ends by the receipts, which a partition lacks once the broker has dropped all that was read of it
 * @param watched whether the backup has the report service's own count, which those of release 0.1 do not
 */
record ReadRecords(Map<TopicPartition, Long> ends, boolean watched) {
    /** Also brings the report service's count, which is a few seconds older, up to the receipts. */
    static ReadRecords in(Handle sql) {
        Map<TopicPartition, Long> ends = sql.select(
                        "SELECT topic, partition, max(record_offset) + 1 FROM ingest.receipt GROUP BY 1, 2")
                .map((row, context) -> Map.entry(new TopicPartition(row.getString(1), row.getInt(2)), row.getLong(3)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        boolean watched = Store.tables(sql, "report").contains("read_position");
        if (watched) {
            for (Subscription reader : Subscription.values()) {
                ends.forEach((place, end) -> {
                    if (place.topic().endsWith(reader.topic().label())) {
                        sql.execute(
                                "UPDATE report.read_position SET accounted = greatest(accounted, least(log_end, ?)) WHERE subscription = ? AND partition = ?",
                                end,
                                reader.name(),
                                place.partition());
                    }
                });
            }
        }
        return new ReadRecords(ends, watched);
    }

    /** Where ingest starts again. An offset before the log's start has the records between them reported as lost. */
    long restartAt(TopicPartition partition, long logStart) {
        return Math.min(logStart, ends.getOrDefault(partition, watched ? 0 : logStart));
    }
}
