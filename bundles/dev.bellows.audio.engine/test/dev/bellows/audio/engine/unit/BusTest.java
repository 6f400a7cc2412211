package dev.bellows.audio.engine.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusTest extends PatchTest {
    private Part stereo(double left, double right) {
        return patch.bank(patch.wav("stereo.wav", Heard.RATE, 4800, _ -> left, _ -> right));
    }

    @Test
    void itSumsAndLastsAsLongAsItsLongestInput() {
        Part bus = patch.node("Bus", "volume_dB -20").in(patch.level(0.2, "time 100"), patch.level(0.3, "time 200"));
        Heard heard = patch.render(bus.on(0, patch.constant(2)));
        assertEquals(0.1, heard.at(0.05), 1e-6);
        assertEquals(0.06, heard.at(0.15), 1e-6);
        assertEquals(0.2, heard.seconds());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void monoStaysAtUnitGainThroughAnyNumberOfChannels(int channels) {
        Heard heard =
                patch.render(patch.node("Bus", "channels \"" + channels + "\"").in(patch.level(0.25, "time 10")));
        assertEquals(0.25, heard.at(0), 1e-6);
        assertEquals(0.25, heard.channel(1).at(0), 1e-6);
    }

    @Test
    void oneChannelIsTheMeanOfTwo() {
        Heard heard = patch.render(patch.node("Bus", "channels \"1\"").in(stereo(0.2, 0.6)));
        assertEquals(0.4, heard.at(0), 1e-6);
        assertEquals(0.4, heard.channel(1).at(0), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void eachChannelHasItsOwnVolume(int channels) {
        Part bus = patch.node("Bus", "channels \"" + channels + "\"", "channelVolume 1")
                .in(patch.level(1, "time 10"));
        IntStream.range(0, channels).forEach(channel -> bus.on(2 + channel, patch.constant(0.1 * (channel + 1))));
        Heard heard = Heard.of(new OfflineRender(patch.plan(bus), new Scene(), 0).format(Heard.RATE, channels));
        IntStream.range(0, channels)
                .forEach(channel ->
                        assertEquals(0.1 * (channel + 1), heard.channel(channel).at(0), 1e-6));
    }

    @Test
    void theCentreOfFivePointOneGoesToBothSidesAtHalfPower() {
        Part bank = patch.bank(patch.wav("six.wav", Heard.RATE, 10, _ -> 0, _ -> 0, _ -> 1, _ -> 1, _ -> 0, _ -> 0));
        Heard heard = patch.render(bank);
        assertEquals(Math.sqrt(0.5), heard.at(0), 1e-6);
        assertEquals(Math.sqrt(0.5), heard.channel(1).at(0), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 11_025, 44_100, 192_000})
    void itsOwnRateKeepsPitchAndLength(int rate) {
        Heard heard = patch.render(patch.node("Bus", "sampleRate \"" + rate + "\"", "resampler FIR_4")
                .in(patch.tone(440, "time 400")));
        assertEquals(440, heard.pitch(), 0.05);
        assertEquals(0.4, heard.seconds(), 1e-4);
    }

    @Test
    void thePointResamplerHoldsEachFrame() {
        Heard heard = patch.render(
                patch.node("Bus", "sampleRate \"8000\"", "resampler Point").in(patch.tone(1000)));
        assertEquals(Math.sin(Math.PI / 4), heard.audio()[0][7], 1e-6);
        assertEquals(heard.audio()[0][7], heard.audio()[0][11]);
    }

    @Test
    void aLimitKeepsTheLoudestAndCompensationKeepsThePower() {
        Part bus = patch.node("Bus", "enableLimitation 1", "sourceLimit 1").in(patch.level(0.3), patch.level(0.4));
        assertEquals(0.4, patch.render(bus).at(0), 1e-6);
        assertEquals(0.5, patch.render(bus.with("volumeCompensation 1")).at(0), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"Static, 0.4", "Dynamic, 0.6"})
    void onlyADynamicLimitIsJudgedAgain(String type, double later) {
        Part bus = patch.node("Bus", "enableLimitation 1", "sourceLimit 1", "sourceLimitType " + type)
                .in(patch.level(0.4), patch.level(1).on(1, patch.signal("V")));
        Session session = new Session();
        session.scene.set("V", 0.1);
        session.play(patch.plan(bus));
        assertEquals(0.4, session.run(0.1).last(), 1e-6);
        session.scene.set("V", 0.6);
        assertEquals(later, session.run(0.1).last(), 1e-6);
    }
}
