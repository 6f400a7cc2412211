package dev.bellows.cli.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleModTest {
    @TempDir
    Path folder;

    @Test
    void oneThatIsWritableIsOpenedInPlace() {
        assertEquals(folder, ExampleMod.editable(folder, folder.resolve("copy")));
    }

    @Test
    void aCopyKeepsWhatTheUserChanged() throws IOException {
        Files.writeString(folder.resolve("addon.gproj"), "mine");
        ExampleMod.copyMissing(TestFiles.outpost(), folder);
        assertEquals("mine", Files.readString(folder.resolve("addon.gproj")));
        assertEquals(
                TestFiles.below(TestFiles.outpost()).size(),
                TestFiles.below(folder).size());
    }
}
