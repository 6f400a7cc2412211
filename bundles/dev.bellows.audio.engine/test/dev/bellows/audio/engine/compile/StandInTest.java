package dev.bellows.audio.engine.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandInTest extends PatchTest {
    private static List<String> dialsOf(EventPlan plan) {
        return plan.dials().stream().map(Dial::name).toList();
    }

    @Test
    void anAbsentSignalIsNeutralUntilItIsSet() {
        Part absent = patch.node("Signal", "res \"{0123456789ABCDEF}Sounds/Gone.sig\"");
        Part tone = patch.tone(500).on(1, absent.out(7)).on(2, absent.out(9));
        assertEquals(
                List.of("Gone.7", "Gone.9"),
                dialsOf(patch.plan(tone)).stream().sorted().toList());
        assertMentions("signal Sounds/Gone.sig is absent", lacksOf(patch.plan(tone)));
        assertEquals(1, patch.render(tone).amplitudeAt(500), 1e-4);
        assertEquals(0.2, patch.render(tone, "Gone.7", 0.2).amplitudeAt(500), 1e-4);
        assertEquals(800, patch.render(tone, "Gone.9", 800).pitch(), 0.01);
    }

    @Test
    void theValuesOfAnAbsentPresetCanBeGiven() {
        Part amplitude = patch.node("Amplitude", ": \"{0123456789ABCDEF}Far.conf\"", "innerRange 0");
        Part shader = patch.node("Shader").in(patch.level(1)).on(1, amplitude);
        assertEquals(List.of("Far.curve", "Far.outerRange", "Far.slopeFactor"), dialsOf(patch.plan(shader)));
        Supplies supplies = new Supplies(Map.of("Far.curve", 1.0, "Far.outerRange", 40.0), Optional.empty());
        Scene scene = new Scene();
        scene.place(10, 90);
        assertEquals(
                0.75,
                Heard.of(new OfflineRender(patch.plan(shader, supplies), scene, 0))
                        .at(0),
                1e-6);
    }

    @Test
    void aPresetThatIsThereIsInherited() {
        patch.file("Quiet.conf", Patch.block("SoundClass", "volume_dB -20", "delayTime 50"));
        Part sound = patch.sound(patch.level(1)).with(": \"Quiet.conf\"", "delayTime 10");
        assertEquals(List.of(), lacksOf(patch.plan(sound)));
        assertEquals(0.1, patch.render(sound).at(0.01), 1e-6);
    }

    @Test
    void aSelectorWhoseRangesAreAbsentPlaysABranchThatHasSound() {
        Part selector = patch.node("Selector", ": \"Fuel.conf\"")
                .branch("a", patch.bank("gone.wav"))
                .branch("b", patch.level(0.2))
                .branch("c", patch.level(0.3));
        assertEquals(0.2, patch.render(selector).at(0), 1e-6);
        assertEquals(0.3, patch.render(selector, "Fuel.branch", 2).at(0), 1e-6);
    }

    @Test
    void anAbsentMixerPassesTheSoundAndNotItsSends() {
        Part sound = patch.sound(patch.level(0.5));
        patch.node("Mixer", "res \"Gone.afm\"")
                .on(7, sound)
                .on(8, patch.node("AuxOut").on(0, sound.out(5)));
        assertEquals(0.5, patch.render(sound).at(0), 1e-6);
        assertEquals(0.1, patch.render(sound, "Gone.7", 0.2).at(0), 1e-6);
        assertEquals(0.75, patch.render(sound, "Gone.8", 0.5).at(0), 1e-6);
    }

    @Test
    void aBankPlaysTheSamplesThatAreThere() {
        patch.file("text.wav", "no sound");
        Part bank = patch.bank("gone.wav", "text.wav", patch.wav("here.wav", Heard.RATE, 10, _ -> 0.5));
        EventPlan plan = patch.plan(bank);
        assertMentions("sample gone.wav is absent", lacksOf(plan));
        assertMentions("sample text.wav cannot be played: this is neither", lacksOf(plan));
        for (int seed = 0; seed < 8; seed++) {
            assertEquals(
                    0.5, Heard.of(new OfflineRender(plan, new Scene(), seed)).at(0));
        }
    }

    @ParameterizedTest
    @CsvSource({"900, 30, 0.5", "1200, 40, 0.42426", "1500, 50, 0.1", "3000, 100, 0.1"})
    void absentEngineLoopsFollowTheRevolutions(double rpm, double firing, double level) {
        Part constants = patch.node(
                "Constant",
                Patch.block(
                        "\"Constant values\"",
                        Patch.block("IOPConstantsValueClass", "Key \"RPM0\"", "Value 30", "Port 1"),
                        Patch.block("IOPConstantsValueClass", "Key \"RPM1\"", "Value 50", "Port 2")));
        Part loops = patch.node("Signal", "res \"Gone.sig\"")
                .on(16, constants.out(1))
                .on(17, constants.out(2));
        Part slow = patch.bank(patch.wav("0.wav", Heard.RATE, 4800, Heard.sine(30, Heard.RATE)))
                .on(0, loops.out(1))
                .on(1, loops.out(3));
        Part fast = patch.bank(patch.wav("1.wav", Heard.RATE, 4800, Heard.sine(50, Heard.RATE)))
                .on(0, loops.out(2))
                .on(1, loops.out(4));
        Part sound = patch.sound(
                slow.with("\"Infinite loop\" 1", "Volume -6.0206"), fast.with("\"Infinite loop\" 1", "Volume -20"));
        Heard heard = patch.render(sound, "EngineRPM", rpm).between(0, 1);
        assertEquals(firing, heard.pitch(), 0.01);
        assertEquals(level, heard.peak(), 1e-3);
    }
}
