package dev.bellows.wdl.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreTest {
    @TempDir
    Path folder;

    private static String compact(Store store) {
        return StoreJson.of(store.root()).replaceAll("\\s", "").replace('"', '\'');
    }

    private static Store of(String json) {
        return Store.ofText(json.replace('\'', '"'));
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void assertRefused(String cause, Store store) {
        assertFalse(store.loaded());
        assertTrue(
                store.notes().getLast().placedMessage().contains(cause),
                store.notes().getLast().placedMessage());
    }

    @Test
    void gettersConvertNothingAndPathsFollowLibobj() {
        StoreNode root =
                of("{'a': {'n': 3, 's': 'x', 'b': true, 'l': [1, {'k': 'v'}]}}").root();
        assertEquals(Optional.of(3), root.integer("a.n"));
        assertEquals(Optional.empty(), root.string("a.n"));
        assertEquals(Optional.of("x"), root.string(".a..self.s"));
        assertEquals(Optional.of(true), root.bool("a.b"));
        assertEquals(Optional.of(root), root.get(""));
        assertEquals(Optional.empty(), root.get("A"));
        assertEquals(Optional.empty(), root.get("a.s.deeper"));
        assertEquals(Optional.empty(), root.get("a.l.1"));
        assertEquals(Optional.of("v"), root.string("a.l[1].k"));
        assertEquals(
                List.of("a.l[0]", "a.l[1]"),
                root.list("a.l").stream().map(StoreNode::path).toList());
        assertEquals(
                List.of("n", "s", "b", "l"),
                root.members("a").stream().map(StoreNode::id).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a': {}, 'b': null, 'c': []}  | {'a':null,'b':null,'c':[]} |
            {'a': 1.0}                     | {'a':null}                 | wdl-dropped
            {'a': 3000000000}              | {'a':2147483647}           | wdl-cut
            {'a': 'x\\u0000y'}             | {'a':'x'}                  | wdl-cut
            {'a': {'x': 1}, 'b': 0, 'a': {'y': 2}} | {'a':{'y':2},'b':0} | wdl-dropped
            {'a': {'x': 1}, 'a.y': 2}      | {'a':{'x':1,'y':2}}        | wdl-key-is-path
            {'a': 1, 'a.y': 2}             | {'a':1}                    | wdl-key-is-path wdl-dropped
            {'a': {'self': {'x': 1}}}      | {'a':{'x':1}}              | wdl-key-is-path
            {'a': [1,],}                   | {'a':[1]}                  | wdl-lenient-json
            {'a': 1}}                      | {'a':1}                    | wdl-syntax
            """)
    void loadsAsLibobjDoesAndSaysWhatIsLost(String json, String loaded, String rules) {
        Store store = of(json);
        assertEquals(loaded, compact(store));
        assertEquals(
                Objects.toString(rules, ""),
                store.notes().stream().map(Note::rule).collect(Collectors.joining(" ")));
    }

    @Test
    void idsAndStringsAreCutAtWholeCharacters() {
        Store store = of("{'" + "k".repeat(61) + "': 'a" + "é".repeat(512) + "'}");
        assertEquals(Optional.of("a" + "é".repeat(511)), store.root().string("k".repeat(60)));
        assertEquals(2, store.notes().size());
    }

    @Test
    void runawayTextsAreRefused() {
        assertRefused("nested", of("[".repeat(100_000)));
        assertRefused("nested", of("{'" + "a.".repeat(300) + "': 1}"));
        assertRefused("2 MiB", of("{}" + " ".repeat(2 << 20)));
        assertRefused("null", of("null"));
    }

    @Test
    void anArchiveAndAFolderMountAndMergeAlike() throws IOException {
        String[] entries = {
            "DEFAULT.json", "{'GAME': {'start': 'a', 'intro': 'i'}}",
            "GAME.json", "{'start': 'b'}",
            "ITEMS/DEFAULT.json", "{'key': {'in': 'a'}}",
            "ITEMS/Axe.json", "{'in': 'b'}",
            "notes.txt", "no JSON"
        };
        for (int i = 0; i < entries.length; i += 2) {
            Files.createDirectories(folder.resolve(entries[i]).getParent());
            Files.writeString(folder.resolve(entries[i]), entries[i + 1].replace('\'', '"'));
        }
        String expected = "{'GAME':{'start':'b','intro':'i'},'ITEMS':{'key':{'in':'a'},'Axe':{'in':'b'}}}";
        assertEquals(expected, compact(Store.ofArchive(zip(entries))));
        assertEquals(expected, compact(Store.read(folder)));
    }

    @Test
    void namesAreOnlyKeysAndAreCutAtDefault() throws IOException {
        Path archive = Files.write(folder.resolve("a.wdz"), zip("../up.json", "1", "x/myDEFAULTs.json", "2"));
        assertEquals("{'up':1,'x':{'my':2}}", compact(Store.read(archive)));
        assertEquals(List.of(archive), dev.bellows.testing.TestFiles.below(folder));
    }

    @Test
    void brokenArchivesAreRefusedWithTheirCause() throws IOException {
        assertRefused("ROOMS/a.json:2:1: this is not JSON", Store.ofArchive(zip("ROOMS/a.json", "{\n?}")));
        assertRefused("empty", Store.ofArchive(zip()));
        assertRefused("no zip", Store.ofArchive("{}".getBytes(StandardCharsets.UTF_8)));
        byte[] whole = zip("a.json", "{'a': 'some text to compress'}");
        assertRefused("its end is missing", Store.ofArchive(Arrays.copyOf(whole, whole.length - 30)));
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 0x55;
            Store store = Store.ofArchive(damaged);
            assertTrue(store.loaded() || store.notes().getLast().isError());
        }
    }

    @Test
    void anArchiveThatUnpacksWithoutEndIsStopped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("filler.bin"));
            byte[] zeros = new byte[1 << 20];
            for (int i = 0; i <= Limits.ARCHIVE_BYTES >> 20; i++) {
                zip.write(zeros);
            }
        }
        assertRefused("unpacks to more than 256 MiB", Store.ofArchive(bytes.toByteArray()));
        String[] many = IntStream.range(0, 2 * Limits.ENTRIES + 2)
                .mapToObj(Integer::toString)
                .toArray(String[]::new);
        assertRefused("more than 10000 entries", Store.ofArchive(zip(many)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, 1",
        "UTF-16LE, true, 1",
        "UTF-16BE, true, 1",
        "UTF-16LE, false, 1",
        "windows-1252, false, 0"
    })
    void otherEncodingsAreRead(String charset, boolean marked, int warnings) throws IOException {
        Path file =
                Files.write(folder.resolve("a.wdl"), ((marked ? "\uFEFF" : "") + "{\"a\": \"é\"}").getBytes(charset));
        assertEquals(Optional.of("é"), Store.read(file).root().string("a"));
        assertEquals(warnings, Store.read(file).notes().size());
    }
}
