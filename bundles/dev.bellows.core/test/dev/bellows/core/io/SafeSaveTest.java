package dev.bellows.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeSaveTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.acp"), "old");
        assertThrows(
                IOException.class,
                () -> SafeSave.write(file, channel -> {
                    channel.write(ByteBuffer.wrap(new byte[] {'n'}));
                    throw new IOException("disk full");
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), TestFiles.below(folder));
    }

    @Test
    void aChangeIsNotSavedOverThatOfAnother() throws IOException {
        Path file = Files.writeString(folder.resolve("a.acp"), "a");
        SafeSave.replace(file, new byte[] {'a'}, new byte[] {'b'});
        IOException refusal =
                assertThrows(IOException.class, () -> SafeSave.replace(file, new byte[] {'a'}, new byte[] {'c'}));
        assertEquals("another program has changed it meanwhile; try again", FileFailure.describe(refusal));
        assertEquals("b", Files.readString(file));
    }

    @Test
    void aPlaceWhereNoFileCanBeMadeIsForeseen() throws IOException {
        Path file = Files.createFile(folder.resolve("a"));
        assertEquals(Optional.empty(), FileFailure.foreseenFor(folder.resolve("new/folder/b.c")));
        assertEquals(
                Optional.of("You cannot make files in " + file + "."),
                FileFailure.foreseenFor(file.resolve("new/b.c")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.acp"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.acp"), file);
        SafeSave.write(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
