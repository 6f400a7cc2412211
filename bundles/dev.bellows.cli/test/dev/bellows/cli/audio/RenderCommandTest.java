package dev.bellows.cli.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.sample.ByteSource;
import dev.bellows.audio.engine.sample.SoundFile;
import dev.bellows.cli.CommandRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    @TempDir
    Path folder;

    private Path project;
    private Path output;

    @BeforeEach
    void writeProject() throws IOException {
        project = ToneProject.write(folder);
        output = folder.resolve("out.wav");
    }

    private CommandRun render(String event, String options) {
        Stream<Object> start = Stream.of("audio", "render", project, event, "-o", output);
        return CommandRun.of(Stream.concat(start, Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private SoundFile written() throws IOException {
        return SoundFile.open(ByteSource.of(output));
    }

    private double peak(int channel, int from, int count) throws IOException {
        float[] audio = written().decode(from, count)[channel];
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(audio[i]))
                .max()
                .orElseThrow();
    }

    @Test
    void theListGivesEachEventWithWhatItLacks() {
        assertEquals(
                List.of("TONE", "ENDLESS  lacks signal Gone.sig", "EMPTY    lacks sample Sounds/Gone.wav"),
                CommandRun.of("audio", "list", project).out().lines().toList());
        assertTrue(CommandRun.of("audio", "list", project, "--signals")
                .out()
                .contains("  Gone.2=1  (0..2) stand-in: Volume of"));
    }

    @Test
    void aRenderIsStereoOfSixteenBitsAndEndsWithTheSound() throws IOException {
        assertEquals(new CommandRun(0, output + ": 1 s, peak -9 dB" + System.lineSeparator(), ""), render("TONE", ""));
        assertEquals(44 + 48_000 * 2 * 2, Files.size(output));
    }

    @Test
    void optionsSetTheFormatTheLengthAndThePlace() throws IOException {
        assertEquals(
                0,
                render("TONE", "--rate 8000 --channels 3 --bits 24 --seconds 2 --azimuth -90")
                        .status());
        assertEquals(44 + 2 * 8000 * 3 * 3, Files.size(output));
        assertEquals(0, peak(0, 0, 8000));
        assertEquals(0.501, peak(1, 0, 8000), 1e-3);
    }

    @Test
    void aValueThatCannotBeReadIsNamed() throws IOException {
        Files.writeString(project, Files.readString(project).replace("volume_dB -6", "volume_dB -6,5"));
        String said = render("TONE", "").out();
        assertTrue(said.contains("key 'volume_dB' takes a number, not '-6,5'"), said);
    }

    @Test
    void aNameThatPromisesAnotherFormatGetsAWarning() {
        CommandRun run = CommandRun.of("audio", "render", project, "TONE", "-o", folder.resolve("tone.mp3"));
        assertTrue(run.err().contains("is a WAV file, whatever its name"), run.err());
        assertEquals("", render("TONE", "").err());
    }

    @Test
    void aRenderDoesNotReplaceItsOwnSample() throws IOException {
        Path sounds = TestFiles.copy(TestFiles.outpost(), folder.resolve("mod")).resolve("Sounds");
        Path sample = sounds.resolve("Samples/Outpost_Bell_01.wav");
        CommandRun run = CommandRun.of("audio", "render", sounds.resolve("Outpost.acp"), "1028", "-o", sample);
        assertTrue(run.err().contains("the sound would replace"), run.err());
        assertEquals(-1, Files.mismatch(sample, TestFiles.outpost().resolve("Sounds/Samples/Outpost_Bell_01.wav")));
    }

    @Test
    void aSignalCanBeSwept() throws IOException {
        render("ENDLESS", "--signal Gone.2=0..1 --seconds 2");
        assertEquals(0.25, peak(0, 24_000, 200), 0.01);
        assertEquals(0.75, peak(0, 72_000, 200), 0.01);
    }

    @Test
    void warningsNameStandInsMisspeltSignalsEndlessSoundsAndClipping() throws IOException {
        String out = render("ENDLESS", "--signal Gone.2=2 --signal Lost=1").out();
        for (String expected : List.of(
                "Gone.sig is absent", "reads no signal 'Lost'", "does not end by itself", "6 dB over full scale")) {
            assertTrue(out.contains(expected), out);
        }
        assertEquals(10, written().frames() / 48_000.0, 0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "EMPTY, '', nothing to play",
        "NOISE, '', 'it has TONE, ENDLESS, EMPTY'",
        "TONE, --bits 8, --bits takes",
        "TONE, --channels 9, --channels takes",
        "TONE, --rate 0, --rate takes",
        "TONE, --seconds 0, --seconds takes",
        "TONE, --seconds 80000, 4 GiB",
        "TONE, --distance NaN, --distance takes",
        "TONE, --signal Speed, --signal takes"
    })
    void aRefusalGivesItsCauseAndKeepsTheOldFile(String event, String options, String cause) throws IOException {
        Files.writeString(output, "old");
        CommandRun run = render(event, options);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
        assertEquals("old", Files.readString(output));
    }

    @Test
    void aBrokenProjectIsAnErrorAtItsLine() throws IOException {
        Files.writeString(project, "AudioClass {\n sounds {\n");
        CommandRun run = render("TONE", "");
        assertEquals(1, run.status());
        assertTrue(run.out().matches("(?s).*Tone.acp:\\d+:\\d+: error: .*"), run.out());
    }
}
