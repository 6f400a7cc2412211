package dev.bellows.audio.engine.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.graph.AudioGraph;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixerTest extends PatchTest {
    private final Session session = new Session();
    private Patch mix;
    private Part mixer;

    @BeforeEach
    void newMixer() {
        mix = new Patch(folder);
        mixer = patch.node("Mixer", "res \"Mix.afm\"");
    }

    private Part input(String... lines) {
        return mix.node("OBus", "type In").with(lines);
    }

    private Part into(Part input, Part source) {
        Part sound = patch.sound(source);
        mixer.on(input.id(), sound);
        return sound;
    }

    private void finish(Part... outputs) {
        mix.node("OBusOut").in(outputs);
        mix.save("Mix.afm");
    }

    @Test
    void soundGoesThroughItsInputAndItsSubmixesAndNotToAnInternalOutput() {
        Part input = input("volume_dB -20");
        mix.node("OBusOut", "master Internal").in(input);
        finish(mix.node("OBusInOut").in(input).on(0, mix.constant(3)).on(1, mix.node("Filter", "volume_dB -20")));
        Heard heard = patch.render(into(input, patch.level(1, "time 100")));
        assertEquals(0.03, heard.at(0), 1e-7);
        assertEquals(0.1, heard.seconds());
    }

    @Test
    void aDuckerTurnsOneEventDownWhileAnotherIsLoud() {
        Part music = input();
        Part voice = input();
        Part ducker = mix.node(
                        "ODucker",
                        "thresholdMin -40",
                        "thresholdMax 0",
                        "maxGainReduction -20",
                        "attack 100",
                        "release 300")
                .in(voice);
        finish(mix.node("OBusInOut").in(music).on(2, ducker), voice);
        Part song = into(music, patch.level(0.5, "infinite 1"));
        Part speech = into(voice, patch.level(0.1, "time 1000"));
        AudioGraph graph = patch.graph();
        session.play(patch.plan(graph, song, Supplies.NONE));
        assertEquals(0.5, session.run(0.1).last(), 1e-6);
        session.play(patch.plan(graph, speech, Supplies.NONE));
        Heard heard = session.run(1.5);
        assertEquals(-10 * (1 - 1 / Math.E), Heard.decibels((heard.at(0.11) - 0.1) / 0.5), 0.3);
        assertEquals(-10, Heard.decibels((heard.at(0.99) - 0.1) / 0.5), 0.01);
        assertEquals(-10 / Math.E, Heard.decibels(heard.at(1.31) / 0.5), 0.2);
    }

    @Test
    void anAuxOutSendsABlendedCopy() {
        Part dry = input();
        Part wet = input();
        finish(dry, wet);
        Part sound = into(dry, patch.bank(patch.wav("s.wav", Heard.RATE, 100, _ -> 0.4, _ -> 0)));
        mixer.on(
                wet.id(),
                patch.node("AuxOut", "Volume -20", "MonoMix 0.5")
                        .on(0, sound.out(5))
                        .on(1, patch.constant(2)));
        Heard heard = patch.render(sound);
        assertEquals(0.4 + 0.2 * 0.3, heard.at(0), 1e-6);
        assertEquals(0.2 * 0.1, heard.channel(1).at(0), 1e-6);
    }

    @Test
    void anAuxSelectorPicksTheInput() {
        Part near = input();
        Part far = input("volume_dB -20");
        finish(near, far);
        Part sound = patch.sound(patch.level(1, "time 10"));
        Part selector = patch.node("AuxSelector", Patch.block("ports", Patch.range("a", 0, 1), Patch.range("b", 1, 2)))
                .on(0, patch.signal("S"))
                .on(2, sound);
        mixer.on(near.id(), selector.out(Port.idOfBranch("a"))).on(far.id(), selector.out(Port.idOfBranch("b")));
        assertEquals(1, patch.render(sound, "S", 0).at(0), 1e-6);
        assertEquals(0.1, patch.render(sound, "S", 1).at(0), 1e-6);
    }

    @Test
    void aReverbInTheMixerRingsOnAndACutEndsIt() {
        Part input = input().on(1, mix.filter("Reverb", "roomSize 0.8"));
        finish(input);
        Part sound = into(input, patch.tone(500, "time 50"));
        assertTrue(patch.render(sound).between(0.5, 0.6).peak() > 1e-4);
        Performance run = session.play(patch.plan(sound));
        session.run(0.2);
        session.stage.cut(run);
        session.run(0.05);
        assertTrue(run.isFinished());
    }

    @Test
    void anInputKeepsToItsVoiceLimit() {
        Part input = input("limit 2");
        finish(input);
        EventPlan plan = patch.plan(into(input, patch.level(0.1)));
        for (int i = 0; i < 5; i++) {
            session.play(plan);
            session.run(0.05);
        }
        assertEquals(0.2, session.all().last(), 1e-6);
    }

    @Test
    void anInputThatLeadsNowhereIsNamed() {
        Part input = input("name \"Lost\"");
        finish();
        assertMentions("a way from Input 'Lost'", lacksOf(patch.plan(into(input, patch.level(1)))));
    }

    @Test
    void aBusFeedsItsPlayTimeToALocalVariable() {
        String declaration = Patch.block("AudioVariableClass Age", "source PlayTime");
        patch.file("Vars.conf", Patch.block("AudioVariablesClass", Patch.block("Variables", declaration)));
        Part timed = patch.node("Bus", "varLocName \"Age\"", "varLocalResource \"Vars.conf\"")
                .in(patch.node("Generator", "function Silence"));
        Part reader = patch.node("Variable", "varName \"Age\"", "varResource \"Vars.conf\"");
        assertEquals(
                0.6,
                patch.render(patch.sound(timed, patch.level(1).on(1, reader))).at(0.6),
                0.03);
    }

    /** The documentation's example: a voice turns a vehicle down through a variable and a curve. */
    @ParameterizedTest
    @CsvSource({"Volume, Sum, 0.8", "Volume, Max, 0.88", "Amplitude, Min, 0.96", "External, Sum, 1"})
    void soundsFeedAVariableThatSteersAnother(String source, String operator, double gain) {
        patch.file(
                "Vars.conf",
                Patch.block(
                        "AudioVariablesClass",
                        Patch.block(
                                "Variables",
                                Patch.block("AudioVariableClass Voice", "source " + source, "op " + operator))));
        String[] variable = {"varName \"Voice\"", "varResource \"Vars.conf\""};
        Part reader = patch.node("Variable", variable).with(Patch.curve("curve", 0.2, 1, 0.7, 0.8));
        for (Part sound : List.of(
                patch.sound(patch.level(0.3)).with(variable),
                patch.sound(patch.node("Bus", variable).in(patch.level(0.5))),
                patch.sound(patch.level(0.1)).on(1, reader))) {
            session.play(patch.plan(sound));
        }
        assertEquals(0.8 + 0.1 * gain, session.run(0.2).last(), 1e-5);
        session.scene.set("Voice", 0.45);
        assertEquals(0.8 + 0.1 * 0.9, session.run(0.2).last(), 1e-5);
    }
}
