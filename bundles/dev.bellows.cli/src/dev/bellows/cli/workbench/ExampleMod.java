package dev.bellows.cli.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The mod that a new user tries things on, and so has to be able to save in. */
final class ExampleMod {
    private ExampleMod() {}

    /** The shipped folder itself, or where that is not writable a copy of it, which is made once. */
    static Path editable(Path shipped, Path copy) {
        try {
            if (Files.isDirectory(shipped) && !Files.isWritable(shipped)) {
                copyMissing(shipped, copy);
                return copy;
            }
            return shipped;
        } catch (IOException noCopy) {
            return shipped;
        }
    }

    /** By content, so that the copies are not read-only too. What the user has changed stays. */
    static void copyMissing(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(path));
                if (!Files.exists(target)) {
                    Files.createDirectories(target.getParent());
                    Files.write(target, Files.readAllBytes(path));
                }
            }
        }
    }
}
