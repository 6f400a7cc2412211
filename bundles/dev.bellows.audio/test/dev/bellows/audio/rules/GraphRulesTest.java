package dev.bellows.audio.rules;

import static dev.bellows.audio.TestGraphs.ins;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.audio.TestGraphs;
import dev.bellows.audio.graph.AudioGraph;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphRulesTest {
    private static final String TONE = "generators { GeneratorClass { id 1029 name \"Tone\" } } ";

    private static String sound(String members) {
        return "sounds { SoundClass { id 2057 name \"S\" " + members + " } } ";
    }

    private static String playing(String members) {
        return TONE + sound(members + " " + ins("64<1029:65"));
    }

    private static List<String> check(String sections) {
        AudioGraph graph = TestGraphs.parse("a.acp", "AudioClass { " + sections + "}");
        assertEquals(List.of(), graph.faults());
        return GraphRules.check(graph).stream()
                .map(Finding::problem)
                .map(problem -> problem.severity().label() + " " + problem.rule() + ": " + problem.message())
                .toList();
    }

    private static void assertFinds(String expected, String sections) {
        assertEquals(expected.lines().toList(), check(sections));
    }

    @Test
    void aSoundGraphIsQuiet() {
        assertFinds("", playing("volume_dB 60"));
    }

    @Test
    void brokenChains() {
        assertFinds("warning sound-without-source: 'S' is silent: no Bank, Generator or Stream leads to it", sound(""));
        assertFinds("warning source-without-sound: 'Tone' is never played: it leads to no Sound", TONE);
        assertFinds("error dangling-link: 'S' has a link from node 77, which does not exist", sound(ins("64<77:65")));
        assertFinds(
                "warning missing-sample: 'Bank 1028' has no samples",
                "banks_local { BankLocalClass { id 1028 } }" + sound(ins("64<1028:65")));
    }

    @Test
    void wrongPorts() {
        assertFinds(
                "error wrong-port-kind: 'Volume' of 'S' takes a signal, but 'Tone' gives audio",
                TONE + sound(ins("1<1029:65")));
        assertFinds(
                "warning unknown-port: 'Tone' has no output 9, so this link leads nowhere",
                TONE + sound(ins("64<1029:9")));
        assertFinds(
                "error stream-into-selector: a Stream cannot feed a Playlist",
                "streams { StreamClass { id 1041 } } playlist { PlaylistClass { id 3096 " + ins("1<1041:65") + " } }"
                        + sound(ins("64<3096:65")));
    }

    @Test
    void cycles() {
        assertFinds(
                "error graph-cycle: 'Bus 3079' feeds 'Bus 4103', which leads back to it; remove one link of the cycle",
                "buses { BusClass { id 3079 " + ins("64<4103:65") + " } BusClass { id 4103 " + ins("64<3079:65")
                        + " } }");
        assertFinds(
                "",
                TONE + "sounds { SoundClass { id 2057 " + ins("64<1029:65", "3<3081:4") + " } SoundClass { id 3081 "
                        + ins("64<1029:65", "3<2057:4") + " } }");
    }

    @Test
    void duplicates() {
        assertFinds(
                "warning duplicate-event-name: the Sound with the id 2057 is called S too; rename one of them",
                playing("") + sound(ins("64<1029:65")).replace("2057", "3081"));
        assertFinds(
                "error duplicate-node-id: 'Bus 1029' has the id 1029, which 'Tone' has too",
                playing("") + "buses { BusClass { id 1029 } }");
    }

    @Test
    void values() {
        assertFinds(
                "error threshold-below-reset: the Threshold of 'S' is 1, below its Reset of 2; it has to be at least as high",
                playing("type \"One shot\" threshold 1 reset 2"));
        assertFinds("", playing("type \"One shot\" threshold 2 reset 2"));
        assertFinds("warning value-out-of-range: 'priority' is 101; its range is 0 to 100", playing("priority 101"));
        assertFinds("error invalid-audio-value: 'volume_dB' takes a number, not '1,5'", playing("volume_dB 1,5"));
        assertFinds(
                "warning invalid-audio-value: 'transformation' is 'Leg'; Bellows knows Entity, Bone, Offset",
                playing("transformation Leg"));
    }

    @Test
    void unknownContentIsNamedOnce() {
        assertFinds(
                """
                warning unknown-audio-class: Bellows does not know the class GrainClass; it is kept, but neither checked nor played
                info unknown-audio-key: Bellows does not know the key 'shine' of SoundClass; it is kept, but has no effect here
                """,
                "grains { GrainClass { id 1064 tl 0 0 } GrainClass { id 3112 tl 0 0 } }"
                        + sound("shine 1 " + ins("64<1064:65")));
    }

    @Test
    void routingStoredTwice() {
        assertFinds(
                "warning mixer-routing: 'S' is linked to input 6151 of Mixer 3083, but names input 7175 of Mixer 3083; connect it again",
                playing("outState 3083 outStatePort 7175") + "mixers { MixerClass { id 3083 " + ins("6151<2057:65")
                        + " } }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max 1           | min 1 max 2   |
            max 0.9         | min 1 max 1.9 |
            max 1 default 1 | min 2 max 3   |
            max 1           | min 2 max 3   | warning selector-gap: no branch of 'Pick' covers the signal from 1 to 2, and none is the default
            max 0.3         | min 0.6 max 1 | warning selector-gap: no branch of 'Pick' covers the signal from 0.3 to 0.6, and none is the default
            max 2           | min 1 max 3   | warning selector-overlap: the branches a and b of 'Pick' overlap from 1 to 2
            max 1           | min 3 max 2   | warning selector-gap: the branch b of 'Pick' is never picked: its Max is below its Min
            """)
    void selectorRanges(String first, String second, String expected) {
        assertFinds(
                Objects.requireNonNullElse(expected, ""),
                "selectors { SelectorClass { id 1030 name \"Pick\" ports { PortClass a { " + first + " } PortClass b { "
                        + second + " } } } }");
    }

    @Test
    void anAbsentPresetMayHoldWhatSeemsToBeMissing() {
        assertFinds(
                "",
                TONE + "selectors { SelectorClass : \"x.conf\" { id 3078 " + ins("4304<1029:65") + " } } "
                        + sound("type \"One shot\" reset 5 " + ins("64<3078:65"))
                                .replace("SoundClass", "SoundClass : \"y.conf\""));
    }
}
