package dev.bellows.audio.engine.effects;

import static dev.bellows.audio.engine.effects.Bench.RATE;
import static dev.bellows.audio.engine.effects.Bench.decayTime;
import static dev.bellows.audio.engine.effects.Bench.decibels;
import static dev.bellows.audio.engine.effects.Bench.level;
import static dev.bellows.audio.engine.effects.Bench.peak;
import static dev.bellows.audio.engine.effects.Bench.sine;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each effect against values worked out from its definition. */
class EffectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OnePoleFilter      | frequency=500                      | 500   | -3.01 | 0.02
            OnePoleFilter      | frequency=100                      | 1000  | -20.04| 0.05
            OnePoleFilter      | frequency=1000; filterType=HighPass| 100   | -20.04| 0.05
            Equalizer4         | gain1=12; fc1=400                  | 30    | 12    | 0.05
            Equalizer4         | gain2=-9; fc2=700                  | 700   | -9    | 0.05
            Equalizer4         | gain3=6; fc3=3000; qfactor3=10     | 3000  | 6     | 0.05
            Equalizer4         | gain3=6; fc3=3000; qfactor3=10     | 1000  | 0     | 0.05
            Equalizer4         | gain4=-12; fc4=4000                | 20000 | -12   | 0.05
            VariableRolloffLPF | rolloff=0                          | 5000  | 0     | 0.01
            VariableRolloffLPF | rolloff=10; fc=200; order=3        | 2000  | -10   | 2
            VariableRolloffLPF | rolloff=20; fc=200                 | 2000  | -20   | 0.5
            DynamicEqualizer   | fc=500; Q=5; threshold=-20; ratio=4| 500   | -15   | 0.3
            DynamicEqualizer   | fc=500; Q=5; threshold=-20; ratio=4| 8000  | 0     | 0.05
            DynamicEqualizer   | fc=5000; threshold=-20; filterType=LowShelf | 100 | -10 | 0.3
            DynamicEqualizer   | fc=50; threshold=-20; filterType=HighShelf | 5000 | -10 | 0.3
            Flanger            | delayTime=1; depth=0               | 1000  | 0     | 0.01
            Flanger            | delayTime=1; depth=0               | 250   | -3.01 | 0.02
            Flanger            | delayTime=1; depth=0; feedback=0.5 | 1000  | 3.52  | 0.05
            Phaser             | frequency=0                        | 21.66 | -3.01 | 0.4
            """)
    void gainOfASine(String name, String settings, double hertz, double expected, double tolerance) {
        assertEquals(expected, new Bench(name, settings).gainAt(hertz, 1), tolerance);
    }

    @Test
    void flangerAndPhaserCancelWhereTheCopyIsHalfACycleLate() {
        assertTrue(new Bench("Flanger", "delayTime=1; depth=0").gainAt(500, 1) < -80);
        // Seven stages at 200 Hz each turn the phase by 2 atan(f / 200).
        assertTrue(new Bench("Phaser", "frequency=0").gainAt(200 * Math.tan(Math.PI / 14), 1) < -50);
    }

    @Test
    void aFlangerSweepsItsDelay() {
        float[] out = new Bench("Flanger", "delayTime=4; depth=0.5; frequency=1").run(1, seconds -> seconds)[0];
        assertEquals(0.006, 2 * (0.25 - out[RATE / 4]), 1e-5);
        assertEquals(0.002, 2 * (0.75 - out[RATE * 3 / 4]), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Compressor | threshold=-20; ratio=2                | -18 | -19
            Compressor | threshold=-20; ratio=4                | -8  | -17
            Compressor | threshold=-20; ratio=4                | -21 | -21
            Compressor | threshold=-20; ratio=2; kneeWidth=8   | -20 | -20.5
            Compressor | makeupGain=12; clip=1                 | -6  | 0
            Limiter    | threshold=-20                         | -3  | -20
            PeakLimiter| threshold=-6                          | 10  | -6
            NoiseGate  | threshold=-30                         | -29 | -29
            LoudnessNormalization | targetLevel=-20; responseTime=0.1 | -40 | -20
            LoudnessNormalization | targetLevel=-20; responseTime=0.1 | 0   | -20
            """)
    void settledLevel(String name, String settings, double in, double out) {
        assertEquals(out, level(new Bench(name, settings).run(1, _ -> Math.pow(10, in / 20))[0], 0.9, 1), 0.02);
    }

    @Test
    void aCompressorCoversNineTenthsOfTheWayInItsAttackAndRelease() {
        float[] out = new Bench("Compressor", "threshold=-20; attack=2; release=300")
                .run(1, seconds -> seconds < 0.5 ? 1 : 0.01)[0];
        assertEquals(-9, decibels(out[RATE * 2 / 1000]), 0.05);
        assertEquals(-41, decibels(out[RATE * 8 / 10]), 0.05);
    }

    @Test
    void noPeakPassesThePeakLimiterAndQuietSoundIsOnlyDelayed() {
        Random random = new Random(1);
        float[] out = new Bench("PeakLimiter", "threshold=-6; attack=50; release=1")
                .run(1, _ -> Math.pow(random.nextGaussian(), 3))[0];
        assertEquals(-6, decibels(peak(out, 0, 1)), 1e-3);
        assertEquals(1, new Bench("PeakLimiter", "").impulse(0.1)[0][RATE / 200]);
    }

    @Test
    void aGateOpensAndClosesInItsTimes() {
        float[] out = new Bench("NoiseGate", "threshold=-20; attack=100; release=200")
                .run(1, seconds -> seconds < 0.5 ? 1 : 0.05)[0];
        assertEquals(0.5, out[RATE / 20], 1e-3);
        assertEquals(0.025, out[RATE * 62 / 100], 1e-4);
        assertEquals(0, peak(out, 0.73, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BitCrusher | bitMask=11111111                     | 0.3   | 0.296875
            BitCrusher | bitMask=11100000                     | 0.9   | 0.75
            BitCrusher | bitMask=10000000                     | -0.1  | -1
            BitCrusher | bitMask=11010101                     | 0     | 0
            Distortion | drive=0                              | 1     | 0.625
            Distortion | drive=20                             | -0.1  | -0.175
            Distortion | distortionType=HardClipper; drive=6.0206 | 0.9 | 0.5
            Distortion | distortionType=HardClipper; drive=20 | 0.05  | 0.125
            Distortion | distortionType=SoftClipper           | 0.5   | 0.5
            Distortion | distortionType=SoftClipper           | 1     | 0.916667
            Distortion | distortionType=Foldback; drive=6.0206| 0.7   | 0.3
            Distortion | distortionType=Foldback; drive=6.0206| -0.2  | -0.2
            Distortion | distortionType=BufferNormalize; drive=60 | 0.01 | 0.25
            """)
    void transfer(String name, String settings, double in, double out) {
        assertEquals(out, new Bench(name, settings).run(0.1, _ -> in)[0][RATE / 20], 1e-5);
    }

    @Test
    void tremoloIsATriangleAndItsOffsetShiftsTheLastChannel() {
        float[][] out = new Bench("Tremolo", "frequency=2; offset=1").run(1, _ -> 1);
        assertArrayEquals(
                new float[] {1, 0.5f, 0, 1},
                new float[] {out[0][0], out[0][RATE / 8], out[0][RATE / 4], out[0][RATE / 2]},
                1e-4f);
        assertEquals(1, out[1][RATE / 4], 1e-4);
    }

    @Test
    void monoToStereoGivesTheDelayedCopyOppositeSigns() {
        float[][] out = new Bench("MonoToStereo", "delayTime=10").impulse(0.1);
        assertArrayEquals(new float[] {-1, 1}, new float[] {out[0][480], out[1][480]});
    }

    @Test
    void quadDelayEchoesFromItsCorners() {
        String settings =
                "delayTime1=40; delayTime2=110; delayTime3=305; delayTime4=490; attenuationFactor=0.5; feedbackMax=0.8; azimuth=45";
        float[][] out = new Bench("QuadDelay", settings).impulse(1);
        assertEquals(0.5, out[0][RATE * 40 / 1000], 1e-4);
        assertEquals(0, out[1][RATE * 40 / 1000], 1e-4);
        assertEquals(out[0][RATE * 110 / 1000], out[1][RATE * 110 / 1000], 1e-4);
        assertEquals(0.4, out[0][RATE * 610 / 1000] / out[0][RATE * 305 / 1000], 1e-4);
    }

    /** The room is 10 by 20 by 3 m: 0.161 * 600 / (580 * absorption) by Sabine. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reverb          | roomSize=0; damping=0                                | 0.6
            Reverb          | roomSize=0.75; damping=0                             | 2.27
            Reverb2         | RoomDimensions=10 20; Absorption=0.1; Damping=0      | 1.67
            Reverb2         | RoomDimensions=10 20; Absorption=0.25; Damping=0     | 0.67
            SmallRoomReverb | lateReflectionsTime=0.4; lateReflectionsDamping=0    | 0.5
            """)
    void decayOfAReverb(String name, String settings, double seconds) {
        assertEquals(seconds, decayTime(new Bench(name, settings).impulse(3)[0]), seconds * 0.07);
    }

    @Test
    void theFirstReflectionOfARoomComesFromTheNearestWall() {
        // The source is 2 m and the listener 5 m from the left wall.
        float[][] out =
                new Bench("Reverb2", "RoomDimensions=20 40; SourcePosition=0.1 0.5; MicPosition=0.25 0.5").impulse(0.1);
        int first = IntStream.range(0, out[0].length)
                .filter(i -> out[0][i] != 0)
                .findFirst()
                .orElseThrow();
        assertEquals(7.0 / 343 * RATE, first, 1);
        assertEquals(0, out[1][first], 1e-6);
    }

    @Test
    void dampingShortensTheTrebleAndWidthZeroIsMono() {
        DoubleUnaryOperator burst = seconds ->
                seconds < 0.1 ? sine(8000, Math.sin(seconds * 10 * Math.PI)).applyAsDouble(seconds) : 0;
        double bright = level(new Bench("Reverb", "damping=0").run(1, burst)[0], 0.5, 0.6);
        assertTrue(level(new Bench("Reverb", "damping=0.5").run(1, burst)[0], 0.5, 0.6) < bright - 20);
        float[][] mono = new Bench("Reverb", "width=0").impulse(0.3);
        assertArrayEquals(mono[0], mono[1]);
    }
}
