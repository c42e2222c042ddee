package org.freshet.formats;

import org.jspecify.annotations.Nullable;

/**
 * One reason why a file cannot be read.
 *
 * @param row the line of the file, counted from 1; null where the whole file is meant
 * @param field the column, or null where no single one is at fault
 * @param message complete in itself, apart from the file and row
 */
public record FileError(@Nullable Long row, @Nullable String field, String message) {
    public String describe() {
        return row == null ? message : "row " + row + ": " + message;
    }
}
