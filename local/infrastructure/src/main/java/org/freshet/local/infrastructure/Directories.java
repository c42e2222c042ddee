package org.freshet.local.infrastructure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Makes a directory whole or not at all, so that a first start that is cut short cannot spoil the second. */
final class Directories {
    interface Filler {
        void fill(Path directory) throws IOException;
    }

    private Directories() {}

    static void createOnce(Path directory, Filler filler) throws IOException {
        if (Files.exists(directory)) {
            return;
        }
        Path draft = directory.resolveSibling(directory.getFileName() + ".partial");
        if (Files.exists(draft)) {
            try (Stream<Path> leftovers = Files.walk(draft)) {
                for (Path path : leftovers.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
        filler.fill(Files.createDirectories(draft));
        Files.move(draft, directory, StandardCopyOption.ATOMIC_MOVE);
    }
}
