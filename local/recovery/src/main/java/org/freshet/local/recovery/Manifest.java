package org.freshet.local.recovery;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a backup holds. Beside it in the zip archive, each table is a file in the text format of PostgreSQL's COPY.
 *
 * @param format of the archive itself
 * @param versions of each schema
 */
public record Manifest(int format, String release, String madeAt, Map<String, Integer> versions, List<Table> tables) {
    static final int FORMAT = 1;
    static final String FILE = "manifest.json";

    /** The names go into statements, so they are checked. */
    public record Table(String schema, String name, List<String> columns, long rows) {
        public Table {
            if (!Store.SCHEMAS.contains(schema)
                    || !Stream.concat(Stream.of(name), columns.stream()).allMatch(word -> word.matches("[a-z_0-9]+"))) {
                throw new IllegalArgumentException("no table of Freshet's: " + schema + "." + name);
            }
        }

        String file() {
            return schema + "/" + name + ".tsv";
        }

        String copy() {
            return "COPY " + schema + "." + name
                    + columns.stream().collect(Collectors.joining("\", \"", " (\"", "\")"));
        }
    }

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }
}
