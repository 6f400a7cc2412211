package dev.bellows.cli.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetCommandTest {
    @TempDir
    Path folder;

    private Path file;
    private String before;

    @BeforeEach
    void copyTheProject() throws IOException {
        file = Files.copy(TestFiles.outpost().resolve("Sounds/Outpost.acp"), folder.resolve("Outpost.acp"));
        before = Files.readString(file);
    }

    @Test
    void setsByNameOrId() throws IOException {
        assertEquals(
                new CommandRun(0, "", ""), CommandRun.of("audio", "set", file, "Beep", "frequency=440", "time=250"));
        assertEquals(
                new CommandRun(0, "", ""),
                CommandRun.of("audio", "set", file, 1028, "Pitch variance=1", "Samples.1.Index=4"));
        assertEquals(
                before.replace("frequency 880", "frequency 440")
                        .replace("time 500", "time 250")
                        .replace("variance\" 0.2", "variance\" 1")
                        .replace("Index 1", "Index 4"),
                Files.readString(file));
    }

    @Test
    void noValueTakesTheLineAway() throws IOException {
        CommandRun.of("audio", "set", file, "Shed walls", "fc=");
        assertEquals(before.replaceFirst(" *fc 1800\r?\n", ""), Files.readString(file));
    }

    @Test
    void keepsTheEncoding() throws IOException {
        Files.writeString(file, "\uFEFF" + before, StandardCharsets.UTF_16LE);
        CommandRun.of("audio", "set", file, "Beep", "name=Signalhörnchen");
        assertEquals(
                "\uFEFF" + before.replace("\"Beep\"", "\"Signalhörnchen\""),
                Files.readString(file, StandardCharsets.UTF_16LE));
    }

    @Test
    void aSampleGetsItsGuidAndOneThatIsAbsentAWarning() throws IOException {
        Path whole = TestFiles.copy(TestFiles.outpost(), folder.resolve("mod")).resolve("Sounds/Outpost.acp");
        assertEquals(
                new CommandRun(0, "", ""),
                CommandRun.of("audio", "set", whole, "Bell", "Samples.0.Filename=Sounds/Samples/Outpost_Bell_02.wav"));
        String written = "{8680ABB8D52EF4BF}Sounds/Samples/Outpost_Bell_02.wav";
        assertEquals(
                2,
                Files.readAllLines(whole).stream()
                        .filter(line -> line.contains(written))
                        .count());
        assertEquals(
                "warning: sample Gone.wav is absent; stand-in: silence",
                CommandRun.of("audio", "set", whole, "Bell", "Samples.0.Filename=Gone.wav")
                        .err()
                        .strip());
    }

    @Test
    void warnsOfABitMaskThatIsNone() {
        String said = CommandRun.of("audio", "set", file, "Shed walls", "DSPObject=Bitcrusher", "DSPObject.bitMask=12x")
                .err();
        assertEquals("warning: 'bitMask' takes a text like 11111111, not '12x'", said.strip());
    }

    @Test
    void warnsOfAValueOutOfRange() {
        CommandRun run = CommandRun.of("audio", "set", file, "Bell", "Pitch=30");
        assertEquals(
                "warning: 'Pitch' is 30; its range is -24 to 24 st", run.err().strip());
        assertEquals(0, run.status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Bel  | Volume=1       | has no node 'Bel'; it has Shader 'Bell shader' (4114), Bank 'Bell' (1028)
            Bell | Volum=1        | BankLocalClass has no key 'Volum'; its keys are Volume, Volume variance
            Bell | Volume=loud    | 'Volume' takes a number, not 'loud'
            Bell | Selection=Any  | 'Selection' takes one of RandomNoRepeat, Random,
            Bell | id=5           | 'id' follows from the rest of the graph
            Bell | Samples.2.Index=1 | the items of 'Samples' are numbered from 0 to 1
            Bell | Volume         | expected KEY=VALUE
            """)
    void aRefusalChangesNothing(String node, String assignment, String cause) throws IOException {
        CommandRun run = CommandRun.of("audio", "set", file, node, "comment=first", assignment);
        assertTrue(run.err().contains(cause), run.err());
        assertEquals(2, run.status());
        assertEquals(before, Files.readString(file));
    }

    @Test
    void aBrokenFileIsLeftAlone() throws IOException {
        String broken = before.substring(0, before.length() / 2);
        Files.writeString(file, broken);
        assertEquals(1, CommandRun.of("audio", "set", file, "Beep", "time=1").status());
        assertEquals(broken, Files.readString(file));
    }
}
