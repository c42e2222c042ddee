package org.freshet.local.cli.report;

import java.util.List;
import org.freshet.analysis.warnings.Warning;

/** Text in sections, with its sentences wrapped to a terminal's width. */
final class Page {
    static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    void line(String line) {
        text.append(line).append('\n');
    }

    void heading(String title) {
        line("");
        line(title);
        line("-".repeat(Math.min(WIDTH, title.length())));
    }

    void warnings(List<Warning> warnings) {
        if (!warnings.isEmpty()) {
            line("");
        }
        warnings.forEach(
                warning -> paragraph(warning.isCritical() ? "!! CRITICAL: " : "  * ", "    ", warning.message()));
    }

    void table(TextTable table) {
        table.lines().forEach(this::line);
    }

    void paragraph(String words) {
        paragraph("  ", "  ", words);
    }

    void paragraph(String firstPrefix, String laterPrefix, String words) {
        StringBuilder line = new StringBuilder(firstPrefix);
        String space = "";
        for (String word : List.of(words.split(" ", -1))) {
            if (!space.isEmpty() && line.length() + word.length() >= WIDTH) {
                line(line.toString());
                line = new StringBuilder(laterPrefix);
                space = "";
            }
            line.append(space).append(word);
            space = " ";
        }
        line(line.toString());
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
