package dev.bellows.audio.engine.remote;

import static dev.bellows.testing.NullSink.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RemotePlayerTest extends PatchTest {
    private final List<Process> started = new CopyOnWriteArrayList<>();
    private final List<String> told = new CopyOnWriteArrayList<>();
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private RemotePlayer player = new RemotePlayer(this::start, logged::add);
    private final Scene scene = new Scene();
    private volatile boolean hasDefault = true;
    private volatile String java =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Process start() throws IOException {
        String classPath = System.getProperty("java.class.path");
        started.add(new ProcessBuilder(java, "-cp", classPath, MockHost.class.getName(), String.valueOf(hasDefault))
                .start());
        return started.getLast();
    }

    @AfterEach
    void noProcessOutlivesThePlayer() {
        player.close();
        await(() -> started.stream().noneMatch(Process::isAlive));
    }

    private Cue cue(Part part) {
        AudioGraph graph = patch.graph();
        String text = graph.document().source().text();
        return Cue.survey(new EventCompiler(), graph.library(), graph.file(), text, part.id(), Supplies.NONE)
                .orElseThrow()
                .cue();
    }

    private RemotePlayback play(Cue cue) {
        return player.play(cue, scene, new RemotePlayback.Listener() {
            @Override
            public void finished() {
                told.add("finished");
            }

            @Override
            public void warn(String message) {
                told.add(message);
            }

            @Override
            public void noDevice(String reason) {
                told.add("refused: " + reason);
            }
        });
    }

    private Cue endless() {
        return cue(patch.level(0.5, "infinite 1"));
    }

    private void awaitLevel(double level) {
        await(() -> Math.abs(player.tap().latest(1)[0][0] - level) < 1e-3);
    }

    private double levelOf(Part part, double signal) {
        Scene offline = new Scene();
        offline.set("S", signal);
        return patch.render(part, offline).audio()[0][2000];
    }

    @Test
    void signalsAndEditsAreHeardAndShown() {
        Part signal = patch.signal("S");
        Part source = patch.level(0.5, "infinite 1").on(1, signal);
        scene.set("S", 0.5);
        RemotePlayback playback = play(cue(source));
        awaitLevel(levelOf(source, 0.5));

        scene.set("S", 0.25);
        awaitLevel(levelOf(source, 0.25));
        await(() -> playback.signals().getOrDefault(new NodePort(signal.id(), 2), 0.0) == 0.25);
        assertTrue(playback.levels().get((long) source.id()) > 0);
        assertTrue(playback.seconds() > 0);

        source.lines().replaceAll(line -> line.startsWith("volume_dB") ? "volume_dB 0" : line);
        playback.swap(cue(source));
        awaitLevel(levelOf(source, 0.25));

        playback.cut();
        await(() -> !told.isEmpty());
        assertEquals(List.of("finished"), told);
        awaitLevel(0);
    }

    @Test
    void aSamplePlaysToItsEnd() {
        String name = patch.wav("Short hit.wav", 48_000, 24_000, _ -> 0.5, _ -> 0.5);
        RemotePlayback playback = play(Cue.ofSample(ResourceFile.onDisk(folder.resolve(name))));
        await(playback::isFinished);
        assertTrue(playback.seconds() > 0);
        await(() -> player.tap().written() >= 24_000);
    }

    @Test
    void whatIsStoppedBeforeItStartsEndsOnceAndIsNotHeard() throws NoDeviceException {
        RemotePlayback playback = play(endless());
        playback.stop();
        playback.cut();
        assertEquals(List.of("Headset"), player.devices());
        await(playback::isFinished);
        assertEquals(List.of("finished"), told);
        awaitLevel(0);
    }

    @Test
    void aProcessThatDiesIsReportedAndTheNextHasTheSameDevice() throws NoDeviceException {
        hasDefault = false;
        Cue cue = endless();
        play(cue);
        await(() -> told.size() == 2);
        assertEquals(List.of("refused: no device ''", "finished"), told);

        player.useDevice("Headset");
        RemotePlayback first = play(cue);
        await(() -> first.seconds() > 0);
        assertThrows(NoDeviceException.class, () -> player.useDevice("Trumpet"));
        started.getFirst().toHandle().destroyForcibly();
        await(first::isFinished);
        assertMentions("the sound process ended with status", told);
        assertMentions("what a plug-in might print", logged);

        RemotePlayback second = play(cue);
        await(() -> second.seconds() > 0);
        assertFalse(second.isFinished());
        assertEquals(2, started.size());
    }

    @Test
    void aProcessThatHangsIsReplaced() {
        player = new RemotePlayer(this::start, logged::add, Duration.ofSeconds(1));
        Cue cue = endless();
        RemotePlayback first = play(cue);
        await(() -> first.seconds() > 0);
        assertMentions(
                "did not respond",
                List.of(assertThrows(NoDeviceException.class, () -> player.useDevice("Hanging"))
                        .getMessage()));
        assertTrue(first.isFinished());

        RemotePlayback second = play(cue);
        await(() -> second.seconds() > 0);
        assertEquals(2, started.size());
    }

    @Test
    void aProcessThatCannotStartSaysSo() {
        java = folder.resolve("absent").toString();
        await(play(endless())::isFinished);
        assertMentions("the sound process could not be started", told);
        assertThrows(NoDeviceException.class, player::devices);
    }

    @Test
    void theHostEndsWithItsInputEvenWhileItPlays() throws IOException, InterruptedException {
        RemotePlayback playback = play(endless());
        await(() -> playback.seconds() > 0);
        started.getFirst().getOutputStream().close();
        assertTrue(started.getFirst().waitFor(20, TimeUnit.SECONDS));
        assertEquals(0, started.getFirst().exitValue());
    }
}
