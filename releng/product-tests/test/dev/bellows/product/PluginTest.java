package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.product.Installation.Result;
import dev.bellows.testing.NullSink;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example plug-in against the update site, installs it with p2, and uses it as its user would. */
@EnabledOnOs(OS.LINUX)
class PluginTest {
    private static final int RATE = 48_000;
    private static final int STRETCH = RATE / 4;

    @TempDir
    static Path scratch;

    private static Installation product;
    private static Path example;

    @BeforeAll
    static void buildAndInstall() throws Exception {
        product = Installation.unpack("bellows-linux-x86_64.tar.gz", scratch);
        example = TestFiles.copy(TestFiles.checkout().resolve("examples/plugin"), scratch.resolve("plugin"));
        ProcessBuilder maven = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "--batch-mode",
                        "--quiet",
                        "--global-settings=" + TestFiles.checkout().resolve("releng/maven/settings.xml"),
                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                        "-Dbellows.site=jar:"
                                + Installation.ARCHIVES
                                        .resolve("bellows-update-site.zip")
                                        .toUri() + "!/",
                        "package")
                .directory(example.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        Result built = product.run(maven);
        assertEquals(0, built.status(), built.output());
        assertEquals(
                new Result(0, "Installed org.example.ringing.feature.\n"),
                product.bellows("plugins", "install", example.resolve("site/target/ringing-site-1.0.0-SNAPSHOT.zip")));
    }

    @Test
    void theCommandLineHasItsRuleAndItsEffect() throws Exception {
        Path demo = example.resolve("demo");
        String findings = product.bellows("check", demo).output();
        assertTrue(
                findings.contains("Ticker.c:8:3: warning: this prints on every frame [ringing-print-every-frame]"),
                findings);
        assertTrue(findings.contains("0 errors, 1 warning."), findings);

        Path sound = scratch.resolve("rendered.wav");
        Result rendered =
                product.bellows("audio", "render", demo.resolve("Sounds/Robot.acp"), "SOUND_ROBOT", "-o", sound);
        assertEquals(0, rendered.status(), rendered.output());
        assertRingModulated(sound);
    }

    @Test
    void theWorkbenchHasItsRuleItsFixAndItsEffect() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
        Path demo = TestFiles.copy(example.resolve("demo"), scratch.resolve("demo"));
        Path script = demo.resolve("Scripts/Game/Ticker.c");
        Path sound = scratch.resolve("exported.wav");
        Process workbench = product.command(script).inheritIO().start();
        try {
            String window = product.awaitWindow("Ticker.c - Bellows");
            // Goes to the next finding, takes its first fix and saves. Before there is one, that only adds blank lines.
            repeatUntil(
                    () -> !Files.readString(script).contains("Print"),
                    "windowactivate --sync " + window
                            + " key ctrl+Home ctrl+period sleep 0.3 key ctrl+1 sleep 1.5 key Return sleep 0.3 key Escape ctrl+s");
            assertTrue(Files.readString(script).contains("m_fSeconds += timeSlice;"));

            product.bellows(demo.resolve("Sounds/Robot.acp"));
            product.awaitWindow("Robot.acp - Bellows");
            repeatUntil(() -> xdotool("search --onlyvisible --name Export.to.WAV") == 0, "key e sleep 1.5");
            xdotool("windowactivate --sync " + product.awaitWindow("Export to WAV") + " key ctrl+a");
            product.run(new ProcessBuilder("xdotool", "type", sound.toString()));
            repeatUntil(() -> Files.exists(sound), "key Return sleep 0.5");
            assertRingModulated(sound);
            assertEquals("", product.log());
        } finally {
            workbench.destroy();
            workbench.waitFor();
        }
    }

    @Test
    void theWorkbenchPlaysItsEffect() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null && NullSink.isAvailable(), "there is no display or no PulseAudio");
        Path server = Files.createDirectory(scratch.resolve("pulse"));
        ProcessBuilder builder =
                product.command(example.resolve("demo/Sounds/Robot.acp")).inheritIO();
        builder.environment().putAll(NullSink.environment(server));
        builder.environment().put("BELLOWS_HOME", server.toString());
        try (NullSink sink = new NullSink(server)) {
            Process workbench = builder.start();
            try {
                repeatUntil(
                        () -> isRingModulated(sink.recording()),
                        "windowactivate --sync " + product.awaitWindow("Robot.acp - Bellows") + " key space sleep 3");
            } finally {
                workbench.destroy();
                workbench.waitFor();
            }
        }
    }

    @Test
    void theLanguageServerHasItsRule() throws Exception {
        Path demo = example.resolve("demo");
        Path answers = scratch.resolve("answers.txt");
        Process server = product.command("lsp").redirectOutput(answers.toFile()).start();
        try (OutputStream requests = server.getOutputStream()) {
            send(
                    requests,
                    "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{},\"rootUri\":\"%s\"}"
                            .formatted(demo.toUri()));
            await("the server", () -> Files.readString(answers).contains("capabilities"));
            send(requests, "\"method\":\"initialized\",\"params\":{}");
            send(requests, """
                    "method":"textDocument/didOpen","params":{"textDocument":{"uri":"%s","languageId":"enforce",
                    "version":1,"text":"class Typed { void EOnFrame() { Print(1); } }"}}
                    """.formatted(demo.resolve("Scripts/Game/Ticker.c").toUri()));
            await("the finding", () -> Files.readString(answers).contains("ringing-print-every-frame"));
        } finally {
            server.destroy();
        }
    }

    private static void send(OutputStream requests, String members) throws IOException {
        byte[] message = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(StandardCharsets.UTF_8);
        requests.write(("Content-Length: " + message.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        requests.write(message);
        requests.flush();
    }

    @Test
    void wdlComesInstalledAndCanBeRemoved() throws Exception {
        Path game = TestFiles.checkout().resolve("examples/lighthouse/lighthouse.wdl");
        assertEquals(new Result(0, "Jetty\n"), product.bellows("wdl", "get", game, "GAME.start"));
        assertEquals(
                new Result(0, "Removed dev.bellows.wdl.feature.\n"),
                product.bellows("plugins", "remove", "dev.bellows.wdl"));
        assertEquals(2, product.bellows("wdl", "get", game, "GAME.start").status());
        String listing = product.bellows("plugins", "list").output();
        assertTrue(listing.contains("org.example.ringing 1.0.0") && !listing.contains("wdl"), listing);
    }

    private static int xdotool(String words) throws Exception {
        return product.run(new ProcessBuilder(("xdotool " + words).split(" "))).status();
    }

    private static void repeatUntil(Callable<Boolean> done, String keys) throws Exception {
        await("the effect of " + keys, () -> {
            boolean finished = done.call();
            if (!finished) {
                xdotool(keys);
            }
            return finished;
        });
    }

    private static void await(String what, Callable<Boolean> done) throws Exception {
        Instant end = Instant.now().plusSeconds(Installation.PATIENCE_SECONDS / 2);
        while (!done.call()) {
            assertTrue(Instant.now().isBefore(end), "gave up waiting for " + what + "\n" + product.log());
            Thread.sleep(50);
        }
    }

    private static void assertRingModulated(Path wav) throws Exception {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile())) {
            ShortBuffer stereo = ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            float[] left = new float[stereo.limit() / 2];
            for (int frame = 0; frame < left.length; frame++) {
                left[frame] = (float) stereo.get(2 * frame) / Short.MAX_VALUE;
            }
            assertTrue(isRingModulated(left));
        }
    }

    /** A tone of 440 Hz at half scale, times a sine of 100 Hz, is two tones of half that and nothing between. */
    private static boolean isRingModulated(float[] sound) {
        return IntStream.range(0, sound.length / STRETCH)
                .mapToObj(i -> Arrays.copyOfRange(sound, i * STRETCH, (i + 1) * STRETCH))
                .anyMatch(stretch -> Math.abs(amplitude(stretch, 340) - 0.25) < 0.01
                        && Math.abs(amplitude(stretch, 540) - 0.25) < 0.01
                        && amplitude(stretch, 440) < 0.001);
    }

    private static double amplitude(float[] stretch, int hertz) {
        double sine = 0;
        double cosine = 0;
        for (int frame = 0; frame < stretch.length; frame++) {
            double angle = 2 * Math.PI * hertz * frame / RATE;
            sine += stretch[frame] * Math.sin(angle);
            cosine += stretch[frame] * Math.cos(angle);
        }
        return 2 * Math.hypot(sine, cosine) / stretch.length;
    }
}
