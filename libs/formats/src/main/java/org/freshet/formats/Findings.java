package org.freshet.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the notes and problems of one reading, in bounded space however bad the file is. */
final class Findings {
    private static final int MAX_PROBLEMS = 50;
    private static final int MAX_NOTES_OF_A_KIND = 20;
    private static final int MAX_QUOTED = 60;

    private final String source;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Findings(String source) {
        this.source = source;
    }

    /** A cell's text, made fit for a message. */
    static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", "?") + "'";
    }

    void problem(long row, @Nullable String field, String message) {
        problems.add(new Problem(row, field, message));
        if (problems.size() == MAX_PROBLEMS) {
            throw refusal("reading stopped after " + MAX_PROBLEMS + " errors");
        }
    }

    /** The problems so far, and a last one about the whole file. */
    BadDataException refusal(String message) {
        problems.add(new Problem(null, null, message));
        return new BadDataException(source, problems);
    }

    void refuseIfAnyProblem() {
        if (!problems.isEmpty()) {
            throw new BadDataException(source, problems);
        }
    }

    void note(String message) {
        notes.add(source + ": " + message);
    }

    /** A note that may come thousands of times. Past the first few, only their number is given. */
    void note(String kind, String message) {
        if (counts.merge(kind, 1, Integer::sum) <= MAX_NOTES_OF_A_KIND) {
            note(message);
        }
    }

    List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        counts.entrySet().stream()
                .filter(kind -> kind.getValue() > MAX_NOTES_OF_A_KIND)
                .sorted(Map.Entry.comparingByKey())
                .forEach(kind -> all.add(
                        source + ": and " + (kind.getValue() - MAX_NOTES_OF_A_KIND) + " more " + kind.getKey()));
        return all;
    }
}
