package dev.bellows.audio.engine.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.PatchTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest extends PatchTest {
    @Test
    void aSineHasItsFrequencyLevelAndLength() {
        Heard heard = patch.render(patch.sound(patch.tone(1000, "time 250", "volume_dB -6", "loopCount 1")));
        assertEquals(0.5, heard.seconds());
        assertEquals(1000, heard.pitch(), 0.01);
        assertEquals(-6, Heard.decibels(heard.amplitudeAt(1000)), 0.001);
    }

    /** The Fourier series of each waveform. */
    @ParameterizedTest
    @CsvSource({
        "Square, 1.27324, 0, 0.42441",
        "SawTooth, 0.63662, 0.31831, 0.21221",
        "Triangle, 0.81057, 0, 0.09006",
        "Pulse, 0.21858, 0.20789, 0.19075"
    })
    void waveformsHaveTheirHarmonics(String function, double first, double second, double third) {
        Heard heard = patch.render(patch.tone(500, "function " + function));
        assertEquals(first, heard.amplitudeAt(500), 1e-3);
        assertEquals(second, heard.amplitudeAt(1000), 1e-3);
        assertEquals(third, heard.amplitudeAt(1500), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Square", "SawTooth", "Triangle", "Pulse"})
    void nothingFoldsBack(String function) {
        Heard heard = patch.render(patch.tone(4700, "function " + function, "time 200"));
        for (int harmonic = 6; harmonic <= 15; harmonic++) {
            double alias = Math.abs(48_000 - 4700 * harmonic);
            assertTrue(Heard.decibels(heard.amplitudeAt(alias)) < -80, function + " at " + alias + " Hz");
        }
    }

    @ParameterizedTest
    @CsvSource({"WhiteNoise, 0", "PinkNoise, -3", "BrownianNoise, -6"})
    void noisesFallByTheirDecibelsAnOctave(String function, double slope) {
        Heard heard = patch.render(patch.node("Generator", "function " + function, "time 500"));
        assertEquals(slope, (band(heard, 4000) - band(heard, 250)) / 4, 0.4);
        assertTrue(heard.peak() <= 1.1 && heard.rms() > 0.1);
    }

    private static double band(Heard heard, double hertz) {
        return 10
                * Math.log10(IntStream.range(-25, 25)
                        .mapToDouble(i -> Math.pow(heard.amplitudeAt(hertz + 4 * i), 2))
                        .sum());
    }

    @Test
    void silenceTakesItsTime() {
        Heard heard = patch.render(patch.node("Generator", "function Silence", "time 300"));
        assertEquals(0.3, heard.seconds());
        assertEquals(0, heard.peak());
    }

    @Test
    void theReleaseComesAfterTheTime() {
        Heard heard = patch.render(patch.level(1, "time 300", "Attack 100", "Release 200"));
        assertEquals(0.5, heard.seconds());
        assertEquals(0.5, heard.at(0.05), 1e-4);
        assertEquals(1, heard.at(0.3), 1e-4);
        assertEquals(0.5, heard.at(0.4), 1e-4);
    }

    @Test
    void portsReplaceTimeAndFrequencyAndMultiplyVolume() {
        Heard heard = patch.render(patch.tone(100)
                .on(0, patch.constant(200))
                .on(1, patch.constant(0.25))
                .on(2, patch.constant(750)));
        assertEquals(0.2, heard.seconds());
        assertEquals(0.25, heard.amplitudeAt(750), 1e-4);
    }

    @Test
    void aLowSampleRateKeepsThePitchAndLosesTheTreble() {
        Heard heard = patch.render(patch.tone(500, "function SawTooth", "sampleRate \"8000\""));
        assertEquals(1, heard.seconds(), 1e-3);
        assertEquals(2 / Math.PI, heard.amplitudeAt(500), 1e-3);
        assertTrue(heard.amplitudeAt(7000) < 1e-3);
    }
}
