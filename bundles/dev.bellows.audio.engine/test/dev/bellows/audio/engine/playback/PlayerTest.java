package dev.bellows.audio.engine.playback;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.output.SoundOutput;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.scene.Scene;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlayerTest extends PatchTest {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Devices that take sound only when the test pulls it. */
    private static final class MockDevices implements SoundDevices {
        volatile boolean present = true;
        volatile Output open;

        final class Output implements SoundOutput {
            final String name;
            final Feed feed;
            volatile boolean connected = true;

            Output(String name, Feed feed) {
                this.name = name;
                this.feed = feed;
            }

            @Override
            public String name() {
                return name;
            }

            @Override
            public boolean isConnected() {
                return connected;
            }

            @Override
            public double latencySeconds() {
                return 0;
            }

            @Override
            public void close() {
                open = null;
            }
        }

        @Override
        public List<String> names() {
            return List.of("Speakers", "Headset");
        }

        @Override
        public SoundOutput open(String name, Feed feed) throws NoDeviceException {
            if (!present) {
                throw new NoDeviceException("no sound device was found");
            }
            open = new Output(name.isEmpty() ? "Speakers" : name, feed);
            return open;
        }

        /** The last value of some frames. */
        float pull(int frames) {
            float[] interleaved = new float[2 * frames];
            open.feed.fill(interleaved, frames);
            return interleaved[interleaved.length - 1];
        }
    }

    private final MockDevices devices = new MockDevices();
    private final Player player = new Player(devices);
    private final Scene scene = new Scene();
    private final List<String> told = new CopyOnWriteArrayList<>();

    @AfterEach
    void closePlayer() {
        player.close();
    }

    private Playback play(Part part) throws NoDeviceException {
        return player.play(patch.plan(part), scene, new PlaybackListener() {
            @Override
            public void finished() {
                told.add("finished");
            }

            @Override
            public void warn(String message) {
                told.add(message);
            }
        });
    }

    private static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "waited in vain");
            LockSupport.parkNanos(2_000_000);
        }
    }

    @Test
    void liveSoundIsTheRenderAndItsEndIsAnnouncedOnce() throws Exception {
        Part sound = patch.sound(patch.tone(700, "time 50", "volume_dB -3"));
        Playback playback = play(sound);
        devices.pull(1001);
        devices.pull(1559);
        assertArrayEquals(
                Arrays.copyOf(patch.render(sound).audio()[1], 2560),
                player.tap().latest(2560)[1]);
        assertTrue(playback.awaitEnd(PATIENCE));
        player.close();
        assertEquals(List.of("finished"), told);
    }

    @Test
    void whoeverHearsOfTheEndFindsItFinished() throws Exception {
        Playback[] playback = new Playback[1];
        boolean[] finished = {false};
        playback[0] = player.play(patch.plan(patch.sound(patch.tone(700, "time 10"))), scene, new PlaybackListener() {
            @Override
            public void finished() {
                finished[0] = playback[0].isFinished();
            }

            @Override
            public void warn(String message) {}
        });
        devices.pull(2560);
        assertTrue(playback[0].awaitEnd(PATIENCE));
        assertTrue(finished[0]);
    }

    @Test
    void withNoDeviceItRefuses() {
        devices.present = false;
        assertThrows(NoDeviceException.class, () -> play(patch.level(1)));
    }

    @Test
    void aChangeIsInTheNextBlockAndAnEditIsSwappedIn() throws Exception {
        Part level = patch.level(1).on(1, patch.signal("V"));
        Playback playback = play(level);
        assertEquals(0, devices.pull(512));
        scene.set("V", 0.5);
        assertTrue(devices.pull(2) > 0);
        playback.swap(patch.plan(level.with("volume_dB -20")));
        assertEquals(0.05, devices.pull(2000), 1e-6);
        assertEquals(List.of(), told);
    }

    @Test
    void theOutputIsLimitedAndTheLoudSoundIsNamed() throws Exception {
        play(patch.sound(patch.level(30)).with("name \"SOUND_LOUD\""));
        assertEquals(1, devices.pull(1000), 1e-6);
        await(() -> !told.isEmpty());
        assertMentions("is over full scale", told);
        assertMentions("SOUND_LOUD", told);
    }

    @Test
    void aLostDeviceIsReportedAndOpenedAgain() throws Exception {
        play(patch.level(0.5, "infinite 1"));
        devices.present = false;
        devices.open.connected = false;
        await(() -> !told.isEmpty());
        devices.present = true;
        await(() -> told.size() == 2);
        assertEquals(
                List.of("the sound device 'Speakers' was lost; trying to open it again", "playing on 'Speakers' again"),
                told);
        assertEquals(0.5, devices.pull(300), 1e-6);
    }

    @Test
    void aSoundEndsThoughItsDeviceStaysLost() throws Exception {
        Playback playback = play(patch.level(0.5, "time 100"));
        devices.present = false;
        devices.open.connected = false;
        assertTrue(playback.awaitEnd(PATIENCE));
    }

    @Test
    void whatPlaysMovesToAnotherDevice() throws Exception {
        play(patch.level(0.5));
        player.useDevice("Headset");
        assertEquals("Headset", devices.open.name());
        assertEquals(0.5, devices.pull(300), 1e-6);
    }

    @Test
    void aLongSampleIsReadAheadOfThePlayingPosition() throws Exception {
        Part bank = patch.bank(patch.wav("long.wav", Heard.RATE, 6 * Sample.PAGE, _ -> 0.5));
        Sample sample = patch.plan(bank).samples().getFirst();
        play(bank);
        for (int page = 1; page < 6; page++) {
            assertEquals(0.5f, devices.pull(Sample.PAGE / 2));
            int next = page * Sample.PAGE;
            await(() -> sample.pageAt(next) != null);
            assertEquals(0.5f, devices.pull(Sample.PAGE / 2));
        }
        assertEquals(List.of(), told);
    }
}
