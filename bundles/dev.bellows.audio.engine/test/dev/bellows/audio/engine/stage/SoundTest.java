package dev.bellows.audio.engine.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.scene.Pose;
import dev.bellows.audio.engine.scene.Scene;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTest extends PatchTest {
    private final Session session = new Session();

    private Part blip(String... lines) {
        return patch.sound(patch.level(0.5, "time 10")).with(lines);
    }

    private Part drone(double level, String... lines) {
        return patch.sound(patch.level(level, "infinite 1")).with(lines);
    }

    /** A sound whose level is a hundredth of the distance. */
    private Part rangefinder(String... lines) {
        Part amplitude = patch.node("Amplitude", "curve Custom", Patch.curve("AttenuationCurve", 0, 0, 100, 1));
        Part shader = patch.node("Shader")
                .in(patch.level(1, "time 500"))
                .on(0, patch.node("Spatiality"))
                .on(1, amplitude);
        return patch.sound(shader).with("noInAudible 0").with(lines);
    }

    @Test
    void thePortMultipliesTheVolume() {
        assertEquals(
                0.01,
                patch.render(blip("volume_dB -20").on(1, patch.constant(0.2))).at(0),
                1e-7);
    }

    @Test
    void delayAndTravelAddUp() {
        assertEquals(
                List.of(4800), patch.renderAt(blip("delayTime 100"), 343, 0).onsets());
        Heard far = patch.renderAt(blip("delayTime 100", "speedOfSoundSimulation 1"), 343, 0);
        assertEquals(List.of(52_800), far.onsets());
        assertEquals(1.11, far.seconds());
    }

    @Test
    void anEventWithinTheNoRepeatTimeIsDropped() {
        EventPlan plan = patch.plan(blip("eventNoRepeatTimeMSec 250"));
        for (int i = 0; i < 4; i++) {
            session.play(plan);
            session.run(0.096);
        }
        assertEquals(List.of(0, 3 * 4608), session.all().onsets());
        assertMentions("no-repeat time", session.all().warnings());
    }

    @Test
    void overTheLimitTheLowestPriorityGoes() {
        patch.root("sourcesLimit 2");
        List<Part> sounds = List.of(
                drone(0.1, "priority 90", "bypassVolumeTest 1"),
                drone(0.2, "priority 10", "bypassVolumeTest 1"),
                drone(0.4, "priority 5", "bypassVolumeTest 1").on(6, patch.constant(45)),
                drone(0.8, "priority 20", "bypassVolumeTest 1"));
        for (Part sound : sounds) {
            session.play(patch.plan(sound));
            session.run(0.1);
        }
        assertEquals(0.5, session.all().last(), 1e-6);
        assertTrue(session.all().peak() < 0.71);
    }

    @Test
    void amongEqualPrioritiesTheQuietestGoes() {
        patch.root("sourcesLimit 2");
        for (double level : new double[] {0.2, 0.1, 0.4}) {
            session.play(patch.plan(drone(level)));
            session.run(0.1);
        }
        assertEquals(0.6, session.all().last(), 1e-6);
    }

    @Test
    void aContinuousTriggerRepeatsWhileItsSignalIsOn() {
        session.scene.set("On", 0);
        session.play(patch.plan(
                patch.sound(patch.level(0.5, "Silence 50", "time 50")).on(0, patch.signal("On"))));
        assertEquals(0, session.run(0.3).peak());
        session.scene.set("On", -1);
        assertEquals(5, session.run(0.48).onsets().size());
        session.scene.set("On", 0);
        session.run(0.05);
        assertEquals(0, session.run(0.3).peak());
    }

    @Test
    void aContinuousTriggerLeavesNoGapBetweenItsRepeats() {
        // The first ends with a block, and the others within one.
        for (int frames : new int[] {512, 1000, 100}) {
            Session own = new Session();
            String wav = patch.wav(frames + ".wav", Heard.RATE, frames, _ -> 0.5);
            own.play(patch.plan(patch.sound(patch.bank(wav)).on(0, patch.constant(1))));
            Heard heard = own.run(0.2);
            assertEquals(0.5, heard.peak(), 1e-4);
            assertEquals(0, heard.largestJump(), 1e-4, frames + " frames");
        }
    }

    @Test
    void aOneShotFiresAgainOnlyAfterItsReset() {
        session.scene.set("S", 0);
        session.play(
                patch.plan(blip("type \"One shot\"", "threshold 10", "reset 5").on(0, patch.signal("S"))));
        List<Boolean> fired = DoubleStream.of(10, 11, 12, 6, 11, 4, 11)
                .mapToObj(value -> {
                    session.scene.set("S", value);
                    return session.run(0.05).peak() > 0;
                })
                .toList();
        assertEquals(List.of(false, true, false, false, false, false, true), fired);
    }

    @Test
    void aTimerFiresOnTheFrameAndOneOfZeroNever() {
        session.play(patch.plan(blip("type Timer").on(0, patch.constant(100))));
        assertEquals(List.of(0, 4800, 9600, 14_400), session.run(0.35).onsets());
        assertEquals(0, patch.render(blip("type Timer", "time 0")).peak());
        assertEquals(10, patch.render(blip("type Timer", "time 1001")).onsets().size());
    }

    @Test
    void soundsOfATimerOverlap() {
        session.play(patch.plan(patch.sound(patch.level(0.1, "time 350")).with("type Timer", "time 100")));
        assertEquals(0.4, session.run(1).peak(), 1e-6);
    }

    @Test
    void aTriggerThatNobodySetsDoesNotKeepASoundFromBeingHeard() {
        Part sound = blip().on(0, patch.signal("On"));
        assertEquals(0.01, patch.render(sound).seconds());
        assertEquals(0, patch.render(sound, "On", 0).peak());
    }

    @ParameterizedTest
    @CsvSource({"Start - Stop, 0", "OnStart - Start, 0.2"})
    void aSlaveStartsWithItsMaster(String type, double afterwards) {
        Part master = patch.sound(patch.level(0.1, "time 100"));
        drone(0.2, "eventType \"" + type + "\"").on(3, master.out(4));
        session.play(patch.plan(master));
        Heard heard = session.run(0.3);
        assertEquals(0.3, heard.at(0), 1e-6);
        assertEquals(afterwards, heard.last(), 1e-6);
    }

    @Test
    void aMasterStopsASlaveThatIsAlreadyPlaying() {
        Part master = drone(0.1);
        Performance slave = session.play(
                patch.plan(drone(0.2, "eventType \"OnStart - Stop\"").on(3, master.out(4))));
        session.run(0.1);
        session.play(patch.plan(master));
        assertEquals(0.1, session.run(0.1).last(), 1e-6);
        assertTrue(slave.isFinished());
    }

    @Test
    void mastersOfEachOtherStartOnce() {
        Part first = blip();
        Part second = blip().on(3, first.out(4));
        Heard heard = patch.render(first.on(3, second.out(4)));
        assertEquals(1, heard.peak(), 1e-6);
        assertEquals(0.01, heard.seconds());
    }

    @Test
    void aSoundOutOfEarshotIsSkippedUnlessItIsALoop() {
        Part source = patch.level(1, "time 700");
        Part sound = patch.sound(patch.node("Shader").in(source).on(1, patch.node("Amplitude", "outerRange 50")));
        assertMentions("out of earshot", patch.renderAt(sound, 60, 0).warnings());
        source.with("infinite 1");
        session.scene.place(60, 0);
        session.play(patch.plan(sound));
        assertEquals(0, session.run(0.1).peak());
        session.scene.place(0, 0);
        assertEquals(Math.sqrt(0.5), session.run(0.1).last(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "Type Sphere;Radius 4, 0, 10, 6",
        "Type Sphere;Radius 40, 0, 10, 0",
        "Type Box;Scale 14 2 12, 10, 10, 5",
        "Type Cylinder;Radius 2;Scale 1 2 1, 6, 8, 8",
        "transformation Offset;offset 3 12 6, 0, 10, 13"
    })
    void theSoundComesFromTheNearestPointOfItsVolume(String lines, double east, double north, double distance) {
        Scene scene = new Scene();
        scene.place(new Pose(east, north, 0), Pose.ORIGIN);
        assertEquals(
                distance,
                100 * patch.render(rangefinder(lines.split(";")), scene).at(0),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.1"})
    void aStaticSoundStaysBehind(int stays, double level) {
        session.scene.place(10, 0);
        session.play(patch.plan(rangefinder("static " + stays)));
        session.run(0.1);
        session.scene.place(50, 0);
        assertEquals(level, session.run(0.1).last(), 1e-6);
    }
}
