package dev.bellows.audio.engine.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static float[] sine(double hertz, double amplitude, int frames) {
        float[] samples = new float[frames];
        for (int i = 0; i < frames; i++) {
            samples[i] = (float) (amplitude * Math.sin(2 * Math.PI * hertz * i / 48_000));
        }
        return samples;
    }

    @Test
    void aSineShowsAtItsFrequencyAndLevel() {
        Spectrum spectrum = new Spectrum(sine(1500, 0.5, 4096), 48_000);
        assertEquals(-6.02, spectrum.decibels(1450, 1550), 0.02);
        assertTrue(spectrum.decibels(20, 1400) < -80);
        assertTrue(spectrum.decibels(1600, 24_000) < -80);
    }

    /** The standard's own check: 997 Hz at full scale in one channel reads -3.01. */
    @Test
    void loudnessMeetsTheReferenceTone() {
        float[][] sound = {sine(997, 1, 24_000), new float[24_000]};
        assertEquals(-3.01, Loudness.momentary(sound), 0.02);
        assertEquals(0, Loudness.peak(sound), 0.01);
    }
}
