package dev.bellows.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Where tests find the checkout, the example mod and other people's real files. */
public final class TestFiles {
    private TestFiles() {}

    /** The root of the checkout, which the build passes as {@code bellows.root}. */
    public static Path checkout() {
        return Path.of(System.getProperty("bellows.root", "../.."))
                .toAbsolutePath()
                .normalize();
    }

    /** The example mod. Copy it before changing anything. */
    public static Path outpost() {
        return checkout().resolve("examples/outpost");
    }

    /** A file or folder of the real samples beside the checkout. Without them the calling test is skipped. */
    public static Path sample(String path) {
        Path samples = checkout().resolveSibling("shared/samples");
        assumeTrue(Files.isDirectory(samples), "the real files in ../shared/samples are absent");
        return samples.resolve(path);
    }

    /** The files below a folder whose names end in one of the endings (all files when none is given), sorted. */
    public static List<Path> below(Path folder, String... endings) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .filter(path ->
                            endings.length == 0 || Arrays.stream(endings).anyMatch(path.toString()::endsWith))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a folder with all that it holds, and returns the copy. */
    public static Path copy(Path folder, Path copy) throws IOException {
        for (Path file : below(folder)) {
            Path target = copy.resolve(folder.relativize(file).toString());
            Files.createDirectories(target.getParent());
            Files.write(target, Files.readAllBytes(file));
        }
        return copy;
    }
}
