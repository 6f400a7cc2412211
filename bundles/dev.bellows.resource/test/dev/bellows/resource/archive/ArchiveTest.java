package dev.bellows.resource.archive;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.text.Guid;
import dev.bellows.testing.Mangler;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    private static final Map<String, String> FILES = Map.of(
            "Scripts/Game/Long.c", "class Long { int m_iFirst; int m_iSecond; }",
            "Scripts/Game/Short.c", "0123456789",
            "Zvuky/Př íklad.acp", "");

    @TempDir
    Path folder;

    private ResourceFolder open(String extension, byte[] bytes) throws IOException {
        ResourceFile file = ResourceFile.onDisk(Files.write(folder.resolve("data." + extension), bytes));
        return ResourceFolder.of(
                extension.equals("pak") ? Pak.open(file) : Pbo.open(file).root());
    }

    private static Map<String, byte[]> archives() {
        return Map.of("pak", Packer.pak(FILES), "pbo", Packer.pbo("My\\Mod\\", FILES));
    }

    @Test
    void anAddressLeadsBackToTheSameEntry() throws IOException {
        for (Map.Entry<String, byte[]> archive : archives().entrySet()) {
            for (ResourceFile entry : open(archive.getKey(), archive.getValue()).allFiles()) {
                ResourceFile again = FileAddress.of(entry).file();
                assertEquals(entry.location(), again.location());
                assertEquals(FILES.get(entry.path()), again.text().text());
            }
        }
    }

    @Test
    void everyEntryReadsBackWholeAndInRanges() throws IOException {
        for (Map.Entry<String, byte[]> archive : archives().entrySet()) {
            ResourceFolder root = open(archive.getKey(), archive.getValue());
            assertEquals(FILES.size(), root.allFiles().size());
            for (ResourceFile file : root.allFiles()) {
                assertEquals(FILES.get(file.path()), file.text().text());
            }
            assertEquals("89", from(root.file("scripts\\GAME\\short.c").orElseThrow(), 8));
            assertEquals("Second; }", from(root.file("Scripts/Game/Long.c").orElseThrow(), 34));
        }
    }

    private static String from(ResourceFile file, int position) throws IOException {
        try (SeekableByteChannel channel = file.open()) {
            ByteBuffer buffer = ByteBuffer.allocate(100);
            int count = channel.position(position).read(buffer);
            assertEquals(-1, channel.read(buffer));
            return new String(buffer.array(), 0, count, StandardCharsets.UTF_8);
        }
    }

    @Test
    void anArchiveCutAnywhereIsCalledTruncated() {
        archives().forEach((extension, whole) -> {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                String message = assertThrows(UnreadableFileException.class, () -> open(extension, cut))
                        .getMessage();
                assertTrue(message.startsWith("the archive is truncated"), extension + length + message);
            }
        });
    }

    @Test
    void aGitLfsPointerIsNamed() {
        byte[] pointer = "version https://git-lfs.github.com/spec/v1\nsize 12\n".getBytes(StandardCharsets.UTF_8);
        for (String extension : archives().keySet()) {
            assertEquals(
                    Reason.LFS_POINTER,
                    assertThrows(UnreadableFileException.class, () -> open(extension, pointer))
                            .reason());
        }
    }

    @Test
    void anEntryCannotNameAPlaceOutsideItsArchive() throws IOException {
        ResourceFolder root = open("pbo", Packer.pbo("x", Map.of("../../up.c", "", "C:/a?.c", "")));
        assertEquals(2, root.allFiles().size());
        root.allFiles().forEach(file -> assertTrue(file.location().normalize().startsWith(folder.resolve("data.pbo"))));
    }

    @Test
    void theLocationOfAnEntryIsAPathOnWindowsToo() throws IOException {
        ResourceFile file =
                open("pbo", Packer.pbo("x", Map.of("a /b?.c ", ""))).allFiles().getFirst();
        assertEquals(folder.resolve("data.pbo/a_/b_.c_"), file.location());
    }

    @Test
    void aCopyMayOverlapItselfAndReachBeforeTheStart() throws IOException {
        byte[] stream = new Packer()
                .u8(0b0110, 9, 0, 'a', 'b', 2, 2)
                .u32(3 * ' ' + 4 * 'a' + 3 * 'b')
                .done();
        assertEquals("   abababa", new String(Lzss.unpack(stream, 10), StandardCharsets.UTF_8));
        stream[3] = 'x';
        assertThrows(UnreadableFileException.class, () -> Lzss.unpack(stream, 10));
    }

    @Test
    void damageIsRefusedOrHarmless() throws IOException {
        Mangler mangler = new Mangler(21, 1000);
        int refused = 0;
        for (String extension : List.of("pak", "pbo", "rdb")) {
            byte[] whole = archives().getOrDefault(extension, Packer.rdb(6, Map.of("a.et", 1, "b/c.conf", 2)));
            for (int round = 0; round < 1000; round++) {
                refused += readsAll(extension, mangler.mangle(whole)) ? 0 : 1;
            }
        }
        assertTrue(refused > 1000, "refused " + refused);
    }

    @Test
    void aCountOrSizeThatIsTooSmallLosesNoEntryUnnoticed() {
        byte[] pak = Packer.pak(FILES);
        pak[indexOf(pak, "FILE") + 10]--;
        assertThrows(UnreadableFileException.class, () -> open("pak", pak));
        byte[] pbo =
                new Packer().bytes(Packer.pbo("x", FILES)).bytes(new byte[21]).done();
        assertDoesNotThrow(() -> open("pbo", pbo));
        assertThrows(UnreadableFileException.class, () -> open("pbo", Arrays.copyOf(pbo, pbo.length - 1)));
        pbo[indexOf(pbo, "Short.c") + 24]--;
        assertThrows(UnreadableFileException.class, () -> open("pbo", pbo));
        byte[] rdb = Packer.rdb(7, Map.of("a.et", 1, "b.et", 2));
        rdb[indexOf(rdb, "name") + 5]--;
        assertThrows(UnreadableFileException.class, () -> ResourceDatabase.read(rdb));
    }

    @Test
    void aDownloadThatWasOnlyAllocatedIsRefused() {
        archives()
                .keySet()
                .forEach(extension ->
                        assertThrows(UnreadableFileException.class, () -> open(extension, new byte[5000])));
    }

    private static int indexOf(byte[] bytes, String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(text);
    }

    private boolean readsAll(String extension, byte[] bytes) throws IOException {
        try {
            if (extension.equals("rdb")) {
                return ResourceDatabase.read(bytes).size() == 2;
            }
            for (ResourceFile file : open(extension, bytes).allFiles()) {
                assertEquals(file.size(), file.bytes().length);
                assertTrue(file.location().startsWith(folder));
            }
            return true;
        } catch (UnreadableFileException refusal) {
            return false;
        }
    }

    @Test
    void readsDatabasesOfEachVersion() throws IOException {
        for (int version : List.of(6, 7)) {
            assertEquals(
                    List.of(
                            new ResourceDatabase.Item(new Guid(1), "a.et"),
                            new ResourceDatabase.Item(new Guid(2), "b.et")),
                    ResourceDatabase.read(Packer.rdb(version, Map.of("a.et", 1, "b.et", 2))));
        }
        assertThrows(UnreadableFileException.class, () -> ResourceDatabase.read(Packer.rdb(8, Map.of())));
    }

    @Test
    void realDatabasesGiveTheDefaultGuidsOfTheirPaths() throws IOException {
        for (Path file : TestFiles.below(TestFiles.sample("archives"), ".rdb")) {
            byte[] bytes = Files.readAllBytes(file);
            assertTrue(
                    ResourceDatabase.read(bytes).stream()
                            .anyMatch(item -> item.guid().equals(Guid.defaultFor(item.path()))),
                    file.toString());
            assertThrows(
                    UnreadableFileException.class, () -> ResourceDatabase.read(Arrays.copyOf(bytes, bytes.length - 1)));
        }
    }
}
