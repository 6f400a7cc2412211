package dev.bellows.audio.engine.stage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.kernel.VectorSupport;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.scene.Scene;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class LiveChangeTest extends PatchTest {
    /** The steepest that a sine of 100 Hz at full scale gets. */
    private static final double SLOPE = 2 * Math.PI * 100 / Heard.RATE;

    private final Session session = new Session();

    private Part everything() {
        String noise =
                patch.wav("noise.wav", 44_100, 9000, i -> Math.sin(i * (double) i) / 4, i -> Math.cos(i * 0.1) / 4);
        Part bank = patch.bank(noise, noise)
                .with("\"Pitch variance\" 4", "\"Volume variance\" 3", "Resampler FIR_4", "\"Fade out time\" 50");
        Part plain = patch.bank(noise)
                .with("\"Random start offset\" 1", "\"Loop count\" 1")
                .on(1, patch.signal("Pitch"));
        Part playlist = patch.node("Playlist")
                .on(1, patch.node("Generator", "function PinkNoise", "time 40"))
                .on(2, bank);
        Part choice = patch.node("Switch", Patch.block("ports", Patch.range("a", 0, 1.2), Patch.range("b", 1.2, 9)))
                .on(0, patch.signal("Pitch"))
                .branch("a", plain)
                .branch("b", patch.tone(300, "function Square", "time 200", "volume_dB -12"));
        Part bus = patch.node("Bus", "sampleRate \"32000\"", "resampler FIR_8")
                .in(playlist, choice)
                .on(1, patch.filter("Biquad", "fc 60", "Q 8"));
        Part shader = patch.node("Shader")
                .in(bus, bank, plain)
                .on(1, patch.node("Amplitude"))
                .on(
                        2,
                        patch.node(
                                "Frequency",
                                "enableDistanceAtt 1",
                                "type AirAbsorption",
                                "dynamicUpdate 1",
                                "enableDirectivity 1"));
        Patch mix = new Patch(folder);
        Part input = mix.node("OBus", "type In", "limit 3");
        mix.node("OBusOut")
                .in(mix.node("OBusInOut")
                        .in(input)
                        .on(2, mix.node("ODucker").in(input))
                        .on(1, mix.filter("Reverb")));
        mix.save("Mix.afm");
        Part sound = patch.sound(shader).with("type Timer", "time 130");
        patch.node("Mixer", "res \"Mix.afm\"")
                .on(input.id(), sound, patch.node("AuxOut", "MonoMix 0.5").on(0, sound.out(5)));
        return sound;
    }

    @Test
    void jumpsOfVolumePitchCutoffAndPositionDoNotClick() {
        Part bank = patch.bank(patch.wav("a.wav", Heard.RATE, 480, Heard.sine(100, Heard.RATE)))
                .with("\"Infinite loop\" 1")
                .on(0, patch.signal("Volume"))
                .on(1, patch.signal("Pitch"));
        Part shader = patch.node("Shader")
                .in(bank)
                .on(1, patch.node("Amplitude"))
                .on(4, patch.filter("Biquad").on(2, patch.signal("Cutoff")));
        session.scene.useHeadphones(true);
        Performance run = session.play(patch.plan(shader));
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            session.scene.set("Volume", random.nextInt(2));
            session.scene.set("Pitch", random.nextDouble(0.5, 1));
            session.scene.set("Cutoff", random.nextDouble(200, 16_000));
            session.scene.place(random.nextDouble(60), random.nextDouble(360));
            session.run(0.02);
        }
        session.stage.cut(run);
        session.run(0.05);
        assertTrue(session.all().peak() > 0.7);
        assertTrue(
                session.all().largestJump() < 1.5 * SLOPE,
                "jump " + session.all().largestJump());
    }

    @Test
    void anEditIsHeardFromTheSamePlaceWithoutAClick() {
        Part bank = patch.bank(patch.wav("a.wav", Heard.RATE, 48_000, Heard.sine(100, Heard.RATE)));
        Part sound = patch.sound(
                patch.node("Playlist").on(1, patch.level(0.001, "time 100")).on(2, bank));
        Performance before = session.play(patch.plan(sound));
        session.run(0.303);
        bank.with("Volume -20");
        Performance after = session.stage.prepare(patch.plan(sound), session.scene, 0, true);
        session.stage.replace(before, after);
        session.run(1);
        Heard heard = session.all();
        assertTrue(before.isFinished() && after.isFinished());
        assertEquals(0.1, heard.at(1.0925 - 0.01), 1e-4);
        assertEquals(0, heard.between(1.1, 1.3).peak());
        assertTrue(heard.largestJump() < 1.1 * SLOPE);
    }

    @Test
    void levelsSignalsAndTheActiveBranchCanBeWatched() {
        Part signal = patch.signal("S");
        Part taken = patch.level(0.5);
        Part selector = patch.node("Selector", Patch.block("ports", Patch.range("a", 0, 1), Patch.range("b", 1, 5)))
                .on(0, signal)
                .branch("a", patch.level(1))
                .branch("b", taken);
        Part sound = patch.sound(selector).with("volume_dB -20");
        session.stage.meter(true);
        session.scene.set("S", 3);
        Performance run = session.play(patch.plan(sound));
        session.run(0.1);
        assertEquals(
                Set.of((long) taken.id(), (long) selector.id(), (long) sound.id()),
                run.levels().keySet());
        assertEquals(0.5, run.levels().get((long) selector.id()), 1e-6);
        assertEquals(0.05, run.levels().get((long) sound.id()), 1e-6);
        assertEquals(3, run.signals().get(new NodePort(signal.id(), 2)));
    }

    @Test
    void aRandomSignalIsTakenOnceUnlessThePortUpdates() {
        Part random = patch.signalFrom("R", Patch.block("IOPInputRandomClass", "id 1", "UpdateRate \"Every OnFrame\""));
        assertEquals(0, patch.render(patch.level(1).on(1, random)).largestJump());
        assertNotEquals(
                0, patch.render(patch.level(1, "pu {\n2\n}").on(1, random)).largestJump());
    }

    @Test
    void theDistanceSignalFollowsTheListener() {
        assertEquals(
                0.25,
                patch.renderAt(patch.level(0.01).on(1, patch.signal("Distance")), 25, 70)
                        .at(0),
                1e-6);
    }

    @Test
    void theSameSeedGivesTheSameBitsAndAnotherSeedDoesNot() {
        Part sound = everything();
        IntFunction<float[][]> render =
                seed -> Heard.of(new OfflineRender(patch.plan(sound), new Scene(), seed).seconds(1))
                        .audio();
        assertArrayEquals(render.apply(7), render.apply(7));
        assertFalse(Arrays.deepEquals(render.apply(7), render.apply(8)));
    }

    @Test
    void vectorAndScalarKernelsRenderTheSameSound() {
        EventPlan plan = patch.plan(everything());
        Session vector = new Session();
        vector.stage.use(VectorSupport.kernels().orElseThrow());
        for (Session each : List.of(session, vector)) {
            each.scene.set("Pitch", 1.1);
            each.scene.place(30, 40, 100);
            each.play(plan);
            each.run(0.4);
        }
        assertTrue(session.all().peak() > 0.05);
        assertArrayEquals(session.all().audio()[0], vector.all().audio()[0], 1e-5f);
    }

    @Test
    void aPlainVoiceIsMadeWithinOnePageOfMemory() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        EventPlan plan = patch.plan(patch.sound(patch.bank(patch.wav("short.wav", 44_100, 100, _ -> 0.1))));
        long least = Long.MAX_VALUE;
        for (int seed = 0; seed < 5; seed++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            session.stage.prepare(plan, session.scene, seed, false);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertTrue(least < 4096, least + " bytes");
    }

    @Test
    void renderingAllocatesNothing() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Stage stage = session.stage;
        stage.meter(true);
        session.play(patch.plan(everything()));
        long[] allocated = new long[8];
        for (int block = 0; block < allocated.length * 200; block++) {
            session.scene.set("Pitch", 1 + block % 100 / 200.0);
            session.scene.place(block % 50, block);
            long before = threads.getCurrentThreadAllocatedBytes();
            stage.render();
            allocated[block / 200] += threads.getCurrentThreadAllocatedBytes() - before;
        }
        // Loading and compiling classes allocates now and then, but a render loop that did so would in every second.
        assertEquals(0, Arrays.stream(allocated).min().orElseThrow(), Arrays.toString(allocated));
    }
}
