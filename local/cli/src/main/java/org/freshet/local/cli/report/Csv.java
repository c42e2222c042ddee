package org.freshet.local.cli.report;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.result.ResultCsv;
import org.freshet.analysis.text.Wording;
import org.jspecify.annotations.Nullable;

/** Rows of names and numbers. An unknown number is empty. */
final class Csv {
    private final StringBuilder text = new StringBuilder();

    Csv(String header) {
        text.append(header).append('\n');
    }

    void add(@Nullable Object... cells) {
        text.append(Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? Wording.plain(number)
                        : ResultCsv.text(Objects.toString(cell, "")))
                .collect(Collectors.joining(",", "", "\n")));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
