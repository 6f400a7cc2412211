package dev.bellows.audio.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.TestGraphs;
import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving changes what was edited and nothing else, on every real graph. */
class ExactSavingTest {
    private static final int EDITS = Integer.getInteger("bellows.edits", 30);

    @TestFactory
    Stream<DynamicTest> openingAndSavingChangesNoByte() {
        return TestGraphs.forEachReal(graph -> assertArrayEquals(
                Files.readAllBytes(graph.file()), new GraphEditor(graph).text().toBytes()));
    }

    @TestFactory
    Stream<DynamicTest> settingOneAttributeChangesOneLine() {
        return TestGraphs.forEachReal(graph -> {
            GraphEditor editor = new GraphEditor(graph);
            Set<String> tried = new HashSet<>();
            for (Node node : graph.nodes()) {
                for (AttributeType type : graph.type(node).attributes()) {
                    boolean written = graph.values(node).origin(type.key()) == Origin.OWN;
                    boolean storedTwice = Values.attribute(node, "volume").isPresent()
                            && type.key().equals("volume_dB");
                    if (type.kind() == ValueKind.NUMBER && !storedTwice && tried.add(node.getClassName() + written)) {
                        editor.values().set(node, type.key(), "0.4321");
                        assertEquals(
                                List.of(written ? 1 : 0, 1),
                                linesRemovedAndAdded(graph.document().source(), editor.text()),
                                type.key());
                        editor.stack().undo();
                    }
                }
            }
            for (Node node : graph.nodes().stream().limit(1).toList()) {
                editor.nodes().comment(node, "A remark");
                assertEquals(
                        1,
                        linesRemovedAndAdded(graph.document().source(), editor.text())
                                .getLast());
            }
        });
    }

    private static List<Integer> linesRemovedAndAdded(SourceText before, SourceText after) {
        Deque<String> removed = new ArrayDeque<>(List.of(before.text().split("\n", -1)));
        Deque<String> added = new ArrayDeque<>(List.of(after.text().split("\n", -1)));
        while (!removed.isEmpty() && removed.getFirst().equals(added.peekFirst())) {
            removed.removeFirst();
            added.removeFirst();
        }
        while (!removed.isEmpty() && removed.getLast().equals(added.peekLast())) {
            removed.removeLast();
            added.removeLast();
        }
        return List.of(removed.size(), added.size());
    }

    @TestFactory
    Stream<DynamicTest> randomEditsSurviveSavingAndUndoRestoresTheBytes() {
        return TestGraphs.forEachReal(graph ->
                editAtRandom(graph, graph.file().getFileName().toString().hashCode(), EDITS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"new.acp", "new.sig", "new.afm"})
    void randomEditsOfANewFile(String name) {
        editAtRandom(
                TestGraphs.parse(
                        name,
                        NewFiles.emptyText(GraphKind.ofFileName(name).orElseThrow())
                                .text()),
                1,
                300);
    }

    @Test
    void randomEditsOfAFileOnOneLine() throws IOException {
        editAtRandom(
                TestGraphs.parse(
                        "line.acp",
                        TestGraphs.outpost().document().source().text().replaceAll("\\s*\n\\s*", " ")),
                2,
                100);
    }

    @Test
    void newLinesEndAsTheOthersDo() throws IOException {
        String text = TestGraphs.outpost().document().source().text().replaceAll("\r?\n", "\r\n");
        String edited = editAtRandom(TestGraphs.parse("crlf.acp", text), 3, 100);
        assertFalse(edited.replace("\r\n", "").matches("(?s).*[\r\n].*"));
    }

    private static String editAtRandom(AudioGraph graph, long seed, int count) {
        Set<String> tolerated = Inconsistencies.of(graph);
        GraphEditor editor = new GraphEditor(graph);
        RandomEdits edits = new RandomEdits(editor, new Random(seed));
        assertTrue(IntStream.range(0, count).filter(_ -> edits.next()).count() > count / 5);

        SourceText saved = editor.text();
        AudioGraph reread = graph.library().parse(graph.file(), saved);
        assertEquals(List.of(), reread.faults());
        assertEquals(List.of(), difference(ModelText.of(graph.model()), ModelText.of(reread.model())));
        assertEquals(
                List.of(),
                Inconsistencies.of(reread).stream()
                        .filter(each -> !tolerated.contains(each))
                        .toList());

        while (editor.stack().canUndo()) {
            editor.stack().undo();
        }
        assertTrue(graph.document().source().text().equals(editor.text().text()), "undoing restores the text");
        assertEquals(tolerated, Inconsistencies.of(graph));
        while (editor.stack().canRedo()) {
            editor.stack().redo();
        }
        assertTrue(saved.text().equals(editor.text().text()), "redoing restores the edits");
        return saved.text();
    }

    private static List<String> difference(String one, String other) {
        List<String> ones = one.lines().toList();
        List<String> others = other.lines().toList();
        return Stream.concat(
                        ones.stream().filter(line -> !others.contains(line)),
                        others.stream().filter(line -> !ones.contains(line)))
                .toList();
    }
}
