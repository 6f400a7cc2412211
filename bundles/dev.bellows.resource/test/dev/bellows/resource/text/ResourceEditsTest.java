package dev.bellows.resource.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class ResourceEditsTest {
    private static String edit(String text, BiFunction<ResourceEdits, Entry, TextEdit> change) {
        ResourceDocument document = ResourceDocument.parse(text);
        TextEdit edit =
                change.apply(new ResourceEdits(document), document.root().orElse(null));
        return document.edited(edit).write().text();
    }

    private static Entry member(Entry object, String key) {
        return object.find(key).orElseThrow();
    }

    @Test
    void settingAValueLeavesTheRestOfItsLine() {
        assertEquals(
                "A {\n at   4 5 // why\n}",
                edit("A {\n at   1 2 3 // why\n}", (edits, a) -> edits.set(a, "at", "4 5")));
    }

    @Test
    void aNewPropertyGoesBeforeTheChildrenWithTheFilesLineEnds() {
        assertEquals(
                "A {\r\n x 1 // one\r\n \"Loop count\" 2\r\n {\r\n }\r\n}",
                edit("A {\r\n x 1 // one\r\n {\r\n }\r\n}", (edits, a) -> edits.set(a, "Loop count", "2")));
    }

    @Test
    void aNewObjectFollowsTheIndentation() {
        assertEquals(
                "A {\n\tlist {\n\t\tB {\n\t\t\tx 1\n\t\t}\n\t}\n}",
                edit("A {\n\tlist {\n\t}\n}", (edits, a) -> edits.add(member(a, "list"), "B {\n x 1\n}")));
    }

    @Test
    void aFileOnOneLineStaysSo() {
        assertEquals("A { x 1 list { y 2 } }", edit("A { x 1 }", (edits, a) -> edits.add(a, "list {\n y 2\n}")));
        assertEquals("A { y 2 }", edit("A { x 1 y 2 }", (edits, a) -> edits.remove(member(a, "x"))));
    }

    @Test
    void aTextOfSeveralLinesBecomesAContinuedString() {
        String text = edit("A {\r\n x 1\r\n}", (edits, a) -> edits.set(a, "x", Literals.quoted(" a\n\n\"b\"")));
        assertEquals("A {\r\n x \" a\"\\\r\n \"\"\\\r\n \"\\\"b\\\"\"\r\n}", text);
        assertEquals(
                " a\n\n\"b\"",
                ResourceDocument.parse(text).root().orElseThrow().text("x").orElseThrow());
    }

    @Test
    void arrayItemsGoWithTheirSpace() {
        assertEquals(
                "A {\n 2\n}",
                edit("A {\n 1 2\n}", (edits, a) -> edits.remove(a.values().get(0))));
        assertEquals(
                "A {\n 1\n}",
                edit("A {\n 1 2\n}", (edits, a) -> edits.remove(a.values().get(1))));
        assertEquals(
                "A {\n 1\n}",
                edit("A {\n 1\n 2\n}", (edits, a) -> edits.remove(a.values().get(1))));
    }

    @Test
    void objectsComeAndGoAtTheTopOfALayer() {
        assertEquals("A {\n}", edit("", (edits, _) -> edits.addToTop("A {\n}")));
        assertEquals("A {\n}\nB {\n}\n", edit("A {\n}\n", (edits, _) -> edits.addToTop("B {\n}")));
        assertEquals("B {\n}", edit("A {\n}\nB {\n}", (edits, a) -> edits.remove(a)));
    }

    @Test
    void severalEditsApplyTogetherUnlessTheyOverlap() {
        ResourceDocument document = ResourceDocument.parse("A {\n x 1\n y 2\n}");
        ResourceEdits edits = new ResourceEdits(document);
        Entry a = document.root().orElseThrow();
        TextEdit removal = edits.remove(member(a, "x"));
        List<TextEdit> all = List.of(edits.add(a, "p 1"), edits.add(a, "q 2"), removal, edits.remove(member(a, "y")));
        assertEquals("A {\n p 1\n q 2\n}", document.edited(all).write().text());
        assertThrows(IllegalArgumentException.class, () -> document.edited(List.of(removal, edits.set(a, "x", "3"))));
    }

    @Test
    void inRealFilesAnAddedPropertyIsOneLineAndRemovingItRestoresTheText() {
        Random random = new Random(7);
        int tried = 0;
        for (Path file : RealResourcesTest.samples()) {
            try {
                ResourceDocument before = ResourceDocument.parse(SourceText.read(file));
                if (before.problems().isEmpty() && before.source().lineCount() > 1) {
                    addAndRemove(before, random);
                    tried++;
                }
            } catch (UnreadableFileException binary) {
                assertEquals(UnreadableFileException.Reason.BINARY_RESOURCE, binary.reason());
            }
        }
        assertTrue(tried > 250);
    }

    private static void addAndRemove(ResourceDocument before, Random random) {
        List<Entry> blocks =
                before.top().descendants().stream().filter(Entry::hasBlock).toList();
        Entry parent = blocks.get(random.nextInt(blocks.size()));
        ResourceDocument after = before.edited(new ResourceEdits(before).set(parent, "added", "1"));
        assertEquals(before.source().lineCount() + 1, after.source().lineCount());
        Entry added = after.top().descendants().stream()
                .filter(entry -> entry.key().equals("added"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                before.source().text(),
                after.edited(new ResourceEdits(after).remove(added)).write().text());
    }
}
