package dev.bellows.audio;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Graphs for tests: made of text, or read from the real samples. */
public final class TestGraphs {
    private TestGraphs() {}

    public static AudioGraph parse(String fileName, String text) {
        return AudioLibrary.empty().parse(Path.of(fileName), SourceText.of(text));
    }

    /** Writes a mod of these names and texts, and opens it. */
    public static Project mod(Path folder, String... namesAndTexts) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("addon.gproj"), "GameProject {\n ID \"Test\"\n GUID \"0123456789ABCDEF\"\n}");
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Path file = folder.resolve(namesAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndTexts[i + 1]);
        }
        return Project.open(folder, ProjectOptions.ISOLATED);
    }

    public static AudioGraph open(Path file) throws IOException {
        return AudioLibrary.open(Project.open(file, ProjectOptions.ISOLATED), file);
    }

    public static AudioGraph outpost() throws IOException {
        return open(TestFiles.outpost().resolve("Sounds/Outpost.acp"));
    }

    /** A test for each real graph. The property {@code bellows.graphs} names another folder to take them from. */
    public static Stream<DynamicTest> forEachReal(ThrowingConsumer<AudioGraph> test) {
        String other = System.getProperty("bellows.graphs");
        Path folder = other == null ? TestFiles.sample("audio") : Path.of(other);
        return TestFiles.below(folder, ".acp", ".sig", ".afm").stream()
                .map(file ->
                        DynamicTest.dynamicTest(folder.relativize(file).toString(), () -> test.accept(open(file))));
    }

    public static Node named(AudioGraph graph, String name) {
        return graph.nodes().stream()
                .filter(node -> node.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A current-form {@code ins} of links given as "port<source:port". */
    public static String ins(String... links) {
        StringBuilder text = new StringBuilder("ins {");
        for (String link : links) {
            text.append(" ConnectionsClass c { id %s links { ConnectionClass c { id %s port %s } } }"
                    .formatted((Object[]) link.split("[<:]")));
        }
        return text + " }";
    }
}
