package org.freshet.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.freshet.analysis.release.Release;
import org.freshet.system.harness.Released;
import org.freshet.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** {@code freshet-statistics} against each release of it, by japicmp. */
class LibraryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("org.freshet.system.harness.Released#ALL")
    void programsStillCompileAndLink(Released release) throws Exception {
        Path today = SharedData.projectRoot()
                .resolve("libs/statistics/target/freshet-statistics-" + Release.VERSION + ".jar");
        List<JApiClass> classes =
                compare(jarOf(release.sources().resolve("libs/statistics/src/main/java"), "released"), today);

        assertThat(classes)
                .map(JApiClass::getFullyQualifiedName)
                .contains("org.freshet.statistics.distributions.Family");
        assertThat(breaks(classes)).isEmpty();
    }

    @Test
    void aBreakIsNoticed() throws Exception {
        Path source = Files.createDirectories(folder.resolve("sources")).resolve("Curve.java");
        Files.writeString(source, "public class Curve { public double growth(double years) { return years; } }");
        Path before = jarOf(source.getParent(), "before");
        Files.writeString(source, "public class Curve { public double growth(int years) { return years; } }");

        assertThat(breaks(compare(before, jarOf(source.getParent(), "after"))))
                .contains("REMOVED METHOD", "growth(double)");
    }

    private static List<JApiClass> compare(Path before, Path after) {
        return new JarArchiveComparator(new JarArchiveComparatorOptions())
                .compare(new JApiCmpArchive(before.toFile(), "before"), new JApiCmpArchive(after.toFile(), "after"));
    }

    private static String breaks(List<JApiClass> classes) {
        List<JApiClass> broken = classes.stream()
                .filter(one -> !one.isBinaryCompatible() || !one.isSourceCompatible())
                .toList();
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate();
    }

    private Path jarOf(Path sources, String name) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        Path jar = folder.resolve(name + ".jar");
        run("javac", arguments.toArray(String[]::new));
        run("jar", "-cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
