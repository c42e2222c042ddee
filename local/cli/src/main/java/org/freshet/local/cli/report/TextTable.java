package org.freshet.local.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns. The first and the last hold words and go left; those between hold numbers and go right. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    TextTable(List<String> header) {
        widths = new int[header.size()];
        add(header);
    }

    TextTable(String... header) {
        this(Arrays.asList(header));
    }

    void add(String... cells) {
        add(Arrays.asList(cells));
    }

    void add(List<String> cells) {
        rows.add(cells);
        for (int i = 0; i < cells.size(); i++) {
            widths[i] = Math.max(widths[i], cells.get(i).length());
        }
    }

    List<String> lines() {
        return rows.stream().map(this::line).toList();
    }

    private String line(List<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            String padding = " ".repeat(widths[i] - cells.get(i).length());
            boolean left = i == 0 || i == widths.length - 1;
            line.append("  ").append(left ? cells.get(i) + padding : padding + cells.get(i));
        }
        return line.toString().stripTrailing();
    }
}
