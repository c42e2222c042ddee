package org.freshet.formats;

import java.util.List;
import java.util.stream.Collectors;

/** A file that is refused as a whole. The message has a line for each problem. */
public final class BadDataException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<FileError> problems;

    private final boolean nothingLeft;

    public BadDataException(String fileName, List<FileError> problems) {
        this(fileName, problems, false);
    }

    private BadDataException(String fileName, List<FileError> problems, boolean nothingLeft) {
        super(problems.stream().map(p -> fileName + ": " + p.describe()).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
        this.nothingLeft = nothingLeft;
    }

    public BadDataException(String fileName, String message) {
        this(fileName, List.of(new FileError(null, null, message)));
    }

    public List<FileError> problems() {
        return problems;
    }

    /** The file was read without fault, but gives no value. */
    public static BadDataException nothingLeft(String fileName, String why) {
        return new BadDataException(fileName, List.of(new FileError(null, null, why)), true);
    }

    public boolean isNothingLeft() {
        return nothingLeft;
    }
}
