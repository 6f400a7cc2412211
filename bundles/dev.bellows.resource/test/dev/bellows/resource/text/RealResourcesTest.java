package dev.bellows.resource.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RealResourcesTest {
    static List<Path> samples() {
        String[] endings = {".acp", ".sig", ".afm", ".conf", ".et", ".ent", ".layer", ".meta", ".gproj", ".layout"};
        List<Path> files = new ArrayList<>(TestFiles.below(TestFiles.sample("audio"), endings));
        files.addAll(TestFiles.below(TestFiles.sample("resources"), endings));
        return files;
    }

    @Test
    void everyFileIsWrittenBackAndOnlyTheBrokenOnesHaveErrors() throws IOException {
        List<String> findings = new ArrayList<>();
        for (Path file : samples()) {
            try {
                ResourceDocument document = ResourceDocument.parse(SourceText.read(file));
                assertArrayEquals(Files.readAllBytes(file), document.write().toBytes(), file.toString());
                document.problems()
                        .forEach(problem -> findings.add(file.getFileName() + ":"
                                + document.source().position(problem.offset()).line() + " " + problem.rule()));
            } catch (UnreadableFileException refusal) {
                findings.add(file.getFileName() + " " + refusal.reason().rule());
            }
        }
        assertTrue(samples().size() > 250);
        assertEquals(
                List.of(
                        "COE_MainBaseLandUS.et.meta:2 resource-syntax",
                        "Mission_Brief.layer:20 merge-conflict",
                        "OP_Players.layer:95 resource-syntax",
                        "SF-Sample-TaskDestroy.ent binary-resource",
                        "red.layer:201 resource-syntax",
                        "red.layer:202 resource-syntax"),
                findings.stream().sorted().toList());
    }
}
