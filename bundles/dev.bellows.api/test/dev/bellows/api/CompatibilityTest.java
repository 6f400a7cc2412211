package dev.bellows.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.testing.TestFiles;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the promise that what was compiled against the API goes on working. */
class CompatibilityTest {
    private static final Path BUNDLES = TestFiles.checkout().resolve("bundles");
    private static final Path RECORD = BUNDLES.resolve("dev.bellows.api/test/signatures.txt");

    private static void describe(Class<?> type, List<String> lines) {
        lines.add(type.toGenericString());
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName()))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .sorted()
                .forEach(lines::add);
        Stream.of(type.getDeclaredClasses())
                .sorted(Comparator.comparing(Class::getName))
                .forEach(inner -> describe(inner, lines));
    }

    /**
     * A line of the record may never change or go. To add some, raise the minor version of the package and run this
     * with {@code -Dbellows.refresh=true}.
     */
    @Test
    void theApiIsAsRecorded() throws Exception {
        Path sources = BUNDLES.resolve("dev.bellows.api/src");
        List<String> lines = new ArrayList<>();
        for (Path file : TestFiles.below(sources, ".java")) {
            String name =
                    sources.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.');
            if (!name.endsWith("package-info")) {
                describe(Class.forName(name), lines);
            }
        }
        lines.replaceAll(
                line -> line.replaceAll("public |java\\.(lang|util(\\.function)?)\\.|dev\\.bellows\\.api\\.", ""));
        List<String> gone = new ArrayList<>(Files.readAllLines(RECORD));
        gone.removeAll(lines);
        assertEquals(List.of(), gone, "plug-ins rely on these");
        if (Boolean.getBoolean("bellows.refresh")) {
            Files.write(RECORD, lines);
        }
        assertEquals(Set.copyOf(Files.readAllLines(RECORD)), Set.copyOf(lines));
    }

    @Test
    void noOtherBundleExportsAPackageToOutsiders() throws IOException {
        List<String> open = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(BUNDLES)) {
            for (Path file : bundles.map(bundle -> bundle.resolve(JarFile.MANIFEST_NAME))
                    .filter(Files::exists)
                    .toList()) {
                String exports = new java.util.jar.Manifest(new ByteArrayInputStream(Files.readAllBytes(file)))
                        .getMainAttributes()
                        .getValue("Export-Package");
                Stream.of(Objects.toString(exports, "")
                                .replaceAll("\"[^\"]*\"", "")
                                .split(","))
                        .filter(clause -> !clause.isEmpty()
                                && !clause.matches(".*;x-(internal|friends):=.*|dev\\.bellows\\.api\\b.*"))
                        .forEach(open::add);
            }
        }
        assertEquals(List.of(), open);
    }
}
