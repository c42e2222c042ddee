package org.freshet.formats;

import java.util.List;
import java.util.stream.Collectors;

/** A file that is refused as a whole. The message has a line for each problem. */
public final class BadDataException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadDataException(String fileName, List<Problem> problems) {
        super(problems.stream().map(p -> fileName + ": " + p.describe()).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadDataException(String fileName, String message) {
        this(fileName, List.of(new Problem(null, null, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
