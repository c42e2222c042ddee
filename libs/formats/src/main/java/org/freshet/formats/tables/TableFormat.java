package org.freshet.formats.tables;

import org.freshet.formats.gathering.FileContents;

/** A format that is a table with a header. */
public interface TableFormat {
    String name();

    boolean recognises(Table table);

    void read(Table table, FileContents contents);
}
