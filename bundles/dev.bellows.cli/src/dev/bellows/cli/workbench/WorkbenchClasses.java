package dev.bellows.cli.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Java's archive of the classes that the workbench loads, which a start maps instead of reading the jars. It lies in the
 * user's cache, where Java records it anew at the workbench's end if it is absent or does not fit.
 */
final class WorkbenchClasses {
    private static final String NAME = "workbench.jsa";

    private WorkbenchClasses() {}

    /** Java's options for it. The archive that came with the product, if any, replaces an absent or older one. */
    static List<String> options(Path product, Path cache) {
        try {
            Path archive = Files.createDirectories(cache).resolve(NAME);
            Path shipped = product.resolve("cli").resolve(NAME);
            if (Files.exists(shipped) && (!Files.exists(archive) || isOlder(archive, shipped))) {
                replace(archive, shipped);
            }
            return List.of("-XX:+AutoCreateSharedArchive", "-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off");
        } catch (IOException noCache) {
            return List.of();
        }
    }

    private static boolean isOlder(Path file, Path other) throws IOException {
        return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) < 0;
    }

    /** In one step, since Java would crash on half an archive, and another workbench may have the old one mapped. */
    private static void replace(Path archive, Path shipped) throws IOException {
        Path copy = archive.resolveSibling(NAME + "." + ProcessHandle.current().pid());
        try {
            Files.copy(shipped, copy, StandardCopyOption.REPLACE_EXISTING);
            Files.move(copy, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
