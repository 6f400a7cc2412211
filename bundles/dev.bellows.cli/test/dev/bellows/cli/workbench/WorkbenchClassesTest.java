package dev.bellows.cli.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchClassesTest {
    @TempDir
    Path product;

    @TempDir
    Path cache;

    @Test
    void aFirstStartGetsTheArchiveOfTheProduct() throws IOException {
        archive(product.resolve("cli"), "shipped", 1);
        Path used = cache.resolve("workbench.jsa");
        assertTrue(WorkbenchClasses.options(product, cache).contains("-XX:SharedArchiveFile=" + used));
        assertEquals("shipped", Files.readString(used));
    }

    @Test
    void whatJavaRecordedStaysUntilANewerProductComes() throws IOException {
        Path used = archive(cache, "recorded", 2);
        archive(product.resolve("cli"), "shipped", 1);
        WorkbenchClasses.options(product, cache);
        assertEquals("recorded", Files.readString(used));

        archive(product.resolve("cli"), "newer", 3);
        WorkbenchClasses.options(product, cache);
        assertEquals("newer", Files.readString(used));
    }

    @Test
    void aProductWithoutOneLetsJavaRecordIt() {
        assertTrue(WorkbenchClasses.options(product, cache).contains("-XX:+AutoCreateSharedArchive"));
        assertFalse(Files.exists(cache.resolve("workbench.jsa")));
    }

    @Test
    void aCacheThatCannotBeMadeDoesNotStopTheStart() throws IOException {
        Path file = Files.createFile(cache.resolve("file"));
        assertEquals(List.of(), WorkbenchClasses.options(product, file.resolve("cache")));
    }

    private static Path archive(Path folder, String content, int day) throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder).resolve("workbench.jsa"), content);
        return Files.setLastModifiedTime(file, FileTime.fromMillis(day * 86_400_000L));
    }
}
