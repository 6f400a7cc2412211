package dev.bellows.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Position;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, Žluťoučký 🔔",
        "UTF-8, true, Žluťoučký 🔔",
        "UTF-16LE, true, Žluťoučký 🔔",
        "UTF-16BE, true, Žluťoučký 🔔",
        "UTF-16LE, false, Žluťoučký 🔔",
        "UTF-16BE, false, Žluťoučký 🔔",
        "UTF-32LE, true, Žluťoučký 🔔",
        "UTF-32BE, true, Žluťoučký 🔔",
        "windows-1252, false, Größe für 5 €",
        "windows-1252, false, fenêtre fermée à clé",
        "windows-1250, false, přidá hráče do družstva",
        "windows-1250, false, zażółć gęślą jaźń",
        "windows-1251, false, игрок вошёл в зону"
    })
    void readsAndKeepsEachEncoding(String charset, boolean mark, String words) throws IOException {
        String text = "class A\r\n{\r\n\t// " + words + "\r\n}";
        byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(charset);
        SourceText source = SourceText.decode(bytes);
        assertEquals(text, source.text());
        assertEquals(new TextEncoding(Charset.forName(charset), mark), source.encoding());
        assertEquals("\r\n", source.lineEnd());
        assertArrayEquals(bytes, source.toBytes());
    }

    @Property(seed = "1", tries = 2000)
    void anyBytesAreKeptOrRefused(@ForAll byte[] bytes) throws IOException {
        try {
            assertArrayEquals(bytes, SourceText.decode(bytes).toBytes());
        } catch (UnreadableFileException refusal) {
            assertTrue(List.of(Reason.NOT_TEXT, Reason.DAMAGED).contains(refusal.reason()));
        }
    }

    @Test
    void namesWhatIsNotText() {
        assertEquals(Reason.BINARY_RESOURCE, refusalOf("EBIN\1\0\0\0").reason());
        assertEquals(Reason.NOT_TEXT, refusalOf("RIFF\0\0\0\0WAVE").reason());
        assertEquals(
                Reason.LFS_POINTER,
                refusalOf("version https://git-lfs.github.com/spec/v1\n").reason());
    }

    @Test
    void aWordMayStartLikeABinaryResource() throws IOException {
        assertEquals(
                "EBINOCULARS a;",
                SourceText.decode("EBINOCULARS a;".getBytes(UTF_8)).text());
    }

    @Test
    void damageBehindAMarkIsPlaced() {
        assertTrue(refusalOf("ï»¿a\nb\nÿ").getMessage().contains("line 3"));
    }

    @Test
    void refusesAHugeFileUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge é.c");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.TEXT_BYTES + 1L);
        }
        assertEquals(
                "the file has 65 MiB, and the limit is 64 MiB",
                assertThrows(UnreadableFileException.class, () -> SourceText.read(file))
                        .getMessage());
    }

    @Test
    void refusesToSaveWhatTheCodePageLacks() throws IOException {
        SourceText edited = SourceText.decode("café".getBytes(ISO_8859_1)).withText("café\n ж");
        assertEquals(
                "the character 'ж' at 2:2 cannot be saved in the file's encoding, windows-1252",
                assertThrows(UnencodableTextException.class, edited::toBytes).getMessage());
    }

    @Test
    void countsEveryKindOfLineEnd() {
        SourceText source = SourceText.of("a\r\nbb\rc\n");
        assertEquals(4, source.lineCount());
        assertEquals(new Position(2, 2), source.position(4));
        assertEquals(new Position(4, 1), source.position(99));
        assertEquals("c", source.line(3));
        assertEquals(
                "x.c:3:1: error: bad [rule]",
                source.locate(Path.of("x.c"), Problem.error("rule", "bad", 6, 1))
                        .toString());
    }

    @Test
    void findsEachMergeConflictOnce() {
        String conflict = "<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n";
        assertEquals(List.of(2, 41), offsets("x\n" + conflict + conflict));
        assertEquals(List.of(2), offsets("b\n>>>>>>> other\n"));
        assertEquals(List.of(), offsets("// <<<<<<< arrows\n<<<<<<<<<<<<\n"));
    }

    private static List<Integer> offsets(String text) {
        return ConflictMarkers.find(text).stream().map(Problem::offset).toList();
    }

    private static UnreadableFileException refusalOf(String bytes) {
        return assertThrows(UnreadableFileException.class, () -> SourceText.decode(bytes.getBytes(ISO_8859_1)));
    }
}
