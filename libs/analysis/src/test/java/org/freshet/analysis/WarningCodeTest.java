package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.warnings.Warning;
import org.freshet.analysis.warnings.WarningCode;
import org.freshet.testing.SharedData;
import org.junit.jupiter.api.Test;

class WarningCodeTest {
    @Test
    void thePageHasEveryCodeWithItsSeverityAdviceAndHeirs() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.projectRoot().resolve("docs/warnings.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|", -1))
                .map(cells -> Stream.of(cells[1], cells[2], cells[4], cells[5])
                        .map(String::strip)
                        .collect(Collectors.joining(" | ")))
                .toList();

        assertThat(rows)
                .containsExactlyElementsOf(Stream.of(WarningCode.values())
                        .map(code -> String.join(
                                " | ",
                                "`" + code.code() + "`",
                                code.severity().label(),
                                code.advice(),
                                code.heirs().stream()
                                        .map(heir -> heir.name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'))
                                        .collect(Collectors.joining(", "))))
                        .toList());
    }

    @Test
    void onlyAGraveWarningWithThatHeirIsInherited() {
        List<Warning> all = List.of(
                WarningCode.HETEROGENEOUS.warn("a"),
                WarningCode.BIASED_METHOD.warn(false, "b"),
                WarningCode.INTERVAL_FACTOR.warn("c"),
                WarningCode.DISCORDANT.warn("d"));

        assertThat(Warning.inheritedBy(WarningCode.Heir.UNGAUGED, all))
                .map(Warning::message)
                .containsExactly("a", "c");
        assertThat(Warning.inheritedBy(WarningCode.Heir.DURATIONS, all))
                .map(Warning::message)
                .containsExactly("a");
    }
}
