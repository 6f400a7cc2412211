package dev.bellows.cli.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramCommandTest {
    private static final Path EXAMPLE = TestFiles.outpost().resolve("Sounds/Outpost.acp");

    @TempDir
    Path folder;

    @Test
    void drawsNamesAndThePortsOfSignalFiles() throws IOException {
        Path picture = folder.resolve("out.svg");
        assertEquals(0, CommandRun.of("diagram", EXAMPLE, "-o", picture).status());
        String svg = Files.readString(picture);
        assertTrue(svg.contains(">Bell shader</text>") && svg.contains(">Load</text>"));
        assertTrue(svg.contains(">SOUND_OUTPOST_RADIO_BEEP</title>"), "a wrapped name can still be searched for");
    }

    @Test
    void aBrokenFileGetsItsErrorAndNoPicture() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.acp"), "AudioClass {\n name \"open\n}");
        CommandRun run = CommandRun.of("diagram", broken, "-o", folder.resolve("out.svg"));
        assertEquals(1, run.status());
        assertTrue(run.out().contains("a.acp:2:"), run.out());
        assertFalse(Files.exists(folder.resolve("out.svg")));
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path graph = Files.copy(EXAMPLE, folder.resolve("a.acp"));
        assertEquals(2, CommandRun.of("diagram", graph, "-o", graph).status());
        assertEquals(-1, Files.mismatch(EXAMPLE, graph));
    }
}
