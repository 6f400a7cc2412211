package dev.bellows.cli.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.audio.device.OpenAl;
import dev.bellows.cli.Main;
import dev.bellows.testing.NullSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays through OpenAL Soft on a sound server of the test's own. The command runs apart, to be pointed at that. */
class PlayCommandTest {
    @TempDir
    Path folder;

    private Process command;

    @BeforeEach
    void requireSoundServer() {
        assumeTrue(NullSink.isAvailable(), "pulseaudio and parec are not installed");
        assumeTrue(OpenAl.class.getResource("/META-INF/LGPL2.1") != null, "the build has not unpacked OpenAL Soft");
    }

    @AfterEach
    void endCommand() {
        if (command != null) {
            command.destroyForcibly().onExit().join();
        }
    }

    private void play(String event, String... options) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "audio",
                "play",
                ToneProject.write(folder).toString(),
                event);
        builder.command().addAll(List.of(options));
        builder.environment().putAll(NullSink.environment(folder));
        builder.environment().put("BELLOWS_HOME", folder.toString());
        command = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("said.txt").toFile())
                .start();
    }

    private String said() {
        try {
            return Files.readString(folder.resolve("said.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int status() throws InterruptedException {
        assertTrue(command.waitFor(60, TimeUnit.SECONDS), said());
        return command.exitValue();
    }

    /** The recording without its silent stretches, which a busy machine may also put in the middle. */
    private static double[] sounding(NullSink sink) {
        float[] all = sink.recording();
        return IntStream.range(1, all.length - 1)
                .filter(i -> all[i] != 0 || (all[i - 1] != 0 && all[i + 1] != 0))
                .mapToDouble(i -> all[i])
                .toArray();
    }

    private double[] record(String event) throws Exception {
        try (NullSink sink = new NullSink(folder)) {
            play(event);
            assertEquals(0, status(), said());
            long atEnd = sink.frames();
            NullSink.await(() -> sink.frames() > atEnd + NullSink.RATE / 10);
            return sounding(sink);
        }
    }

    @Test
    void theDeviceGetsTheRightPitchLevelAndLength() throws Exception {
        double[] heard = record("TONE");
        // A sound server that a busy machine holds up skips what is late.
        for (int take = 1; take < 5 && heard.length < 0.97 * NullSink.RATE; take++) {
            heard = record("TONE");
        }
        double seconds = (double) heard.length / NullSink.RATE;
        assertEquals(1, seconds, 0.05);
        assertEquals(440, cycles(heard) / seconds, 4);
        assertEquals(0.501 * Math.sqrt(0.5), Arrays.stream(heard).max().orElseThrow(), 0.005);
        assertEquals("", said());
    }

    private static long cycles(double[] heard) {
        return IntStream.range(1, heard.length)
                .filter(i -> heard[i - 1] < 0 && heard[i] >= 0)
                .count();
    }

    @Test
    void aServerThatGoesAwayAndComesBackIsPlayedOnAgain() throws Exception {
        try (NullSink first = new NullSink(folder)) {
            play("ENDLESS", "--seconds", "50");
            NullSink.await(() -> sounding(first).length > 0);
        }
        NullSink.await(() -> said().contains("was lost"));
        try (NullSink second = new NullSink(folder)) {
            NullSink.await(() -> sounding(second).length > NullSink.RATE / 10 && said().contains("playing on"));
            assertTrue(command.isAlive());
        }
    }

    @Test
    void withNoDeviceItOffersToRender() throws Exception {
        play("TONE");
        assertEquals(2, status());
        assertTrue(said().contains("no sound device was found") && said().contains("bellows audio render"), said());
    }
}
