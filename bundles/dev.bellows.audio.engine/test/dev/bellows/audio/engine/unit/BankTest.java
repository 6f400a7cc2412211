package dev.bellows.audio.engine.unit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.engine.stage.Performance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankTest extends PatchTest {
    private static final int RATE = Heard.RATE;

    /** A sample whose value tells the frame that it came from. */
    private String ruler(int frames) {
        return patch.wav("ruler.wav", RATE, frames, i -> (i + 1) * 1e-6);
    }

    private static int frameIn(Heard heard, int at) {
        return (int) Math.round(heard.audio()[0][at] * 1e6) - 1;
    }

    private Part steady(String... lines) {
        return patch.bank(patch.wav("one.wav", RATE, RATE, _ -> 1)).with(lines);
    }

    private Part threeSamples(String selection) {
        return patch.bank(IntStream.range(0, 3)
                        .mapToObj(n -> patch.wav(n + ".wav", RATE, 10, _ -> (n + 1) / 10.0))
                        .toArray(String[]::new))
                .with("Selection " + selection);
    }

    private List<Double> firstValues(Part sound, int times) {
        EventPlan plan = patch.plan(sound);
        Session session = new Session();
        return IntStream.range(0, times)
                .mapToObj(_ -> {
                    session.play(plan);
                    return session.run(0.001).at(0);
                })
                .toList();
    }

    private List<Integer> picks(Part bank, int times) {
        return firstValues(patch.sound(bank), times).stream()
                .map(value -> (int) Math.round(value * 10) - 1)
                .toList();
    }

    @Test
    void aMonoSampleReachesBothChannelsUnchanged() {
        Heard heard = patch.render(patch.sound(patch.bank(ruler(1000))));
        assertEquals(1000, heard.frames());
        assertArrayEquals(heard.audio()[0], heard.audio()[1]);
        for (int i = 0; i < 1000; i++) {
            assertEquals((float) ((i + 1) * 1e-6), heard.audio()[0][i]);
        }
    }

    @Test
    void aStereoSampleKeepsItsSidesAndAMonoOneInTheSameBankIsSpread() {
        Part bank = patch.bank(
                        patch.wav("s.wav", RATE, 100, _ -> 0.1, _ -> 0.2), patch.wav("m.wav", RATE, 100, _ -> 0.3))
                .with("Selection CustomSignalIndex")
                .on(2, patch.signal("I"));
        assertEquals(0.2, patch.render(bank, "I", 0).channel(1).at(0), 1e-6);
        assertEquals(0.3, patch.render(bank, "I", 1).channel(1).at(0), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"44100, 0", "22050, 12", "8000, -12", "96000, 24", "48000, 7"})
    void pitchChangesFrequencyAndLength(int rate, double semitones) {
        Heard heard = patch.render(patch.bank(patch.wav("a.wav", rate, rate, Heard.sine(440, rate)))
                .with("Pitch " + semitones));
        double ratio = Math.pow(2, semitones / 12);
        assertEquals(440 * ratio, heard.pitch(), 0.05);
        assertEquals(RATE / ratio, heard.frames(), 1);
    }

    @Test
    void portsMultiplyVolumeAndPitch() {
        Part bank = patch.bank(patch.wav("a.wav", RATE, RATE, Heard.sine(200, RATE)))
                .with("Volume -6", "Pitch 12")
                .on(0, patch.constant(0.5))
                .on(1, patch.constant(1.5));
        Heard heard = patch.render(bank);
        assertEquals(0.5 * Math.pow(10, -6 / 20.0), heard.amplitudeAt(600), 1e-4);
    }

    /** The error is against the true sine, at an eighth of the sample's rate. */
    @ParameterizedTest
    @CsvSource({"Point, -10, -5", "Linear, -28, -23", "FIR_4, -48, -41", "FIR_8, -90, -60"})
    void eachResamplerIsCleanerThanTheOneBefore(String resampler, double least, double most) {
        String file = patch.wav("a.wav", 44_100, 22_050, Heard.sine(5512.5, 44_100));
        float[] heard =
                patch.render(patch.bank(file).with("Resampler " + resampler)).audio()[0];
        IntToDoubleFunction ideal = Heard.sine(5512.5, RATE);
        double power = IntStream.range(10, 2000)
                .mapToDouble(i -> Math.pow(heard[i] - ideal.applyAsDouble(i), 2))
                .average()
                .orElseThrow();
        double error = 10 * Math.log10(power / 0.5);
        assertTrue(error > least && error < most, resampler + ": " + error + " dB");
    }

    @Test
    void sequencesGoInOrder() {
        assertEquals(List.of(0, 1, 2, 0, 1), picks(threeSamples("SequenceFromFirst"), 5));
        List<Integer> picks = picks(threeSamples("FirstRandomAndSequence"), 6);
        IntStream.range(1, 6).forEach(i -> assertEquals((picks.get(i - 1) + 1) % 3, picks.get(i)));
    }

    @Test
    void randomMayRepeatAndRandomNoRepeatNeverDoes() {
        List<Integer> free = picks(threeSamples("Random"), 60);
        List<Integer> strict = picks(threeSamples("RandomNoRepeat"), 60);
        assertTrue(IntStream.range(1, 60).anyMatch(i -> free.get(i).equals(free.get(i - 1))));
        assertTrue(IntStream.range(1, 60).noneMatch(i -> strict.get(i).equals(strict.get(i - 1))));
        assertEquals(Set.of(0, 1, 2), Set.copyOf(strict));
    }

    @Test
    void chancesFollowTheWeights() {
        threeSamples("Random");
        int[] weights = {75, 25, 0};
        String[] samples = IntStream.range(0, 3)
                .mapToObj(n ->
                        Patch.block("AudioBankSampleClass", "Filename \"" + n + ".wav\"", "Probability " + weights[n]))
                .toArray(String[]::new);
        List<Integer> picks = picks(patch.node("BankLocal", "Selection Random", Patch.block("Samples", samples)), 1000);
        assertEquals(750, Collections.frequency(picks, 0), 45);
        assertEquals(0, Collections.frequency(picks, 2));
    }

    @Test
    void aSignalPicksByIndexAndAMissIsReported() {
        Part bank = threeSamples("CustomSignalIndex").on(2, patch.signal("I"));
        assertEquals(0.3, patch.render(bank, "I", 2).at(0), 1e-6);
        Heard miss = patch.render(bank, "I", 7);
        assertEquals(0, miss.peak());
        assertMentions("has no sample for the value", miss.warnings());
    }

    @Test
    void varianceIsUniformWithinItsBound() {
        Part bank = patch.bank(patch.wav("a.wav", RATE, 10, _ -> 0.1)).with("\"Volume variance\" 6");
        double[] decibels = firstValues(patch.sound(bank), 400).stream()
                .mapToDouble(value -> Heard.decibels(value / 0.1))
                .sorted()
                .toArray();
        assertEquals(-6, decibels[0], 0.2);
        assertEquals(-3, decibels[100], 0.8);
        assertEquals(6, decibels[399], 0.2);
    }

    @Test
    void pitchVarianceStaysWithinItsBound() {
        EventPlan plan = patch.plan(patch.bank(ruler(4800)).with("\"Pitch variance\" 2"));
        double[] semitones = IntStream.range(0, 40)
                .mapToDouble(seed -> 12
                        * Math.log(4800.0
                                / Heard.of(new OfflineRender(plan, new Scene(), seed))
                                        .frames())
                        / Math.log(2))
                .sorted()
                .toArray();
        assertEquals(-1.75, semitones[0], 0.26);
        assertEquals(1.75, semitones[39], 0.26);
    }

    @Test
    void aLoopRegionRepeatsAndTheRestFollows() {
        Heard heard = patch.render(
                patch.bank(ruler(1000)).with("\"Loop count\" 2", "\"Loop begin\" 100", "\"Loop length\" 300"));
        assertEquals(1600, heard.frames());
        assertEquals(
                List.of(399, 100, 100, 400, 999),
                Stream.of(399, 400, 700, 1000, 1599)
                        .map(at -> frameIn(heard, at))
                        .toList());
    }

    @Test
    void aPitchedLoopHasNoSeam() {
        Part bank = patch.bank(patch.wav("a.wav", 44_100, 441, Heard.sine(100, 44_100)))
                .with("\"Loop count\" 99", "Pitch 3");
        Heard heard = patch.render(bank);
        double hertz = 100 * Math.pow(2, 0.25);
        assertEquals(2 * Math.PI * hertz / RATE, heard.largestJump(), 1e-4);
    }

    @Test
    void aStopFadesOverTheTerminationTime() {
        Session session = new Session();
        Performance loop = session.play(patch.plan(steady("\"Infinite loop\" 1", "\"Termination Fade Out\" 200")));
        assertEquals(1, session.run(2.5).last());
        session.stage.stop(loop);
        Heard fade = session.run(0.3);
        assertEquals(0.5, fade.at(0.1), 1e-3);
        assertEquals(0, fade.at(0.2));
        assertTrue(loop.isFinished());
    }

    @Test
    void aLoopThatIsNotTerminatedPlaysOutItsSample() {
        Session session = new Session();
        Performance horn = session.play(patch.plan(patch.bank(ruler(5000))
                .with("\"Infinite loop\" 1", "\"Terminate Loop\" 0", "\"Loop begin\" 100", "\"Loop length\" 300")));
        assertEquals(400e-6, session.run(0.5).peak(), 1e-8);
        session.stage.stop(horn);
        assertEquals(5000e-6, session.run(0.5).peak(), 1e-8);
        assertTrue(horn.isFinished());
    }

    @Test
    void offsetSkipsAndSilenceWaits() {
        Heard heard = patch.render(patch.bank(ruler(4800)).with("Offset 10", "Silence 20"));
        assertEquals(List.of(960), heard.onsets());
        assertEquals(480, frameIn(heard, 960));
        assertEquals(960 + 4800 - 480, heard.frames());
        assertEquals(0, patch.render(patch.bank("ruler.wav").with("Offset 101")).peak());
        assertEquals(
                960,
                frameIn(patch.render(patch.bank("ruler.wav").with("Offset 10").on(4, patch.constant(20))), 0));
    }

    @Test
    void aRandomStartIsAnywhereInTheSample() {
        List<Double> starts = firstValues(patch.sound(patch.bank(ruler(200)).with("\"Random start offset\" 1")), 200);
        assertEquals(100e-6, starts.stream().mapToDouble(x -> x).average().orElseThrow(), 12e-6);
        assertTrue(Set.copyOf(starts).size() > 100);
    }

    @ParameterizedTest
    @CsvSource({
        "Linear, 0.25, 0.5",
        "SCurve, 0.15625, 0.5",
        "Cos, 0.14645, 0.5",
        "EPower, 0.38268, 0.70711",
        "Quadratic, 0.0625, 0.25",
        "Exp, 0.03206, 0.1192"
    })
    void fadesHaveTheirShapes(String shape, double quarter, double half) {
        Heard heard = patch.render(steady(
                "\"Fade in time\" 200",
                "\"Fade in function\" " + shape,
                "\"Fade out time\" 400",
                "\"Fade out function\" " + shape));
        assertEquals(quarter, heard.at(0.05), 1e-4);
        assertEquals(half, heard.at(0.1), 1e-4);
        assertEquals(1, heard.at(0.5), 1e-6);
        assertEquals(half, heard.at(0.8), 1e-4);
        assertEquals(quarter, heard.at(0.9), 1e-4);
    }

    @Test
    void sustainMakesTheLengthExactAndTheAttackFollowsTheSilence() {
        Heard heard =
                patch.render(steady("Silence 50", "\"Fade in time\" 100", "Sustain 200", "\"Fade out time\" 100"));
        assertEquals(0.45, heard.seconds());
        assertEquals(0.5, heard.at(0.1), 1e-4);
        assertEquals(0.5, heard.at(0.4), 1e-4);
        assertEquals(1.5, patch.render(steady("Sustain 1500")).seconds());
    }

    @Test
    void aReplacerRewritesThePaths() {
        patch.wav("step_mud.wav", RATE, 10, _ -> 0.2);
        Part replacer = patch.node(
                        "Replacer",
                        "stringToReplace \"grass\"",
                        Patch.block(
                                "replacementStrings",
                                Patch.block("ReplacementStringClass", "signalValue 3", "replacementString \"mud\"")))
                .on(0, patch.signal("Surface"));
        Part bank = patch.bank("{0123456789ABCDEF}" + patch.wav("step_grass.wav", RATE, 10, _ -> 0.1))
                .on(3, replacer);
        assertEquals(0.2, patch.render(bank, "Surface", 3).at(0), 1e-6);
        assertEquals(0.1, patch.render(bank, "Surface", 2).at(0), 1e-6);
    }

    @Test
    void aLongSampleStreamsExactlyAndIsNotKeptInMemory() {
        int frames = 12 * Sample.PAGE + 5;
        EventPlan plan = patch.plan(patch.bank(ruler(frames)));
        Sample sample = plan.samples().getFirst();
        assertNull(sample.pageAt(Sample.PAGE));
        Heard heard = Heard.of(new OfflineRender(plan, new Scene(), 0));
        assertEquals(frames, heard.frames());
        assertTrue(IntStream.range(0, frames).allMatch(i -> frameIn(heard, i) == i));
        assertNull(sample.pageAt(2 * Sample.PAGE));
        assertFalse(patch.plan(patch.bank("ruler.wav").with("\"Disable streaming\" 1"))
                .samples()
                .getFirst()
                .isStreamed());
    }

    @Test
    void aStreamedFileThatGoesAwayIsReported() throws IOException {
        EventPlan plan = patch.plan(patch.bank(ruler(5 * Sample.PAGE)));
        Files.delete(folder.resolve("ruler.wav"));
        assertMentions(
                "part of ruler.wav is silent: no such file",
                Heard.of(new OfflineRender(plan, new Scene(), 0)).warnings());
    }

    @Test
    void aStreamPlaysTheFileThatItIsGiven() {
        Part sound = patch.sound(patch.node("Stream"));
        assertFalse(patch.plan(sound).hasSource());
        assertMentions("live audio", lacksOf(patch.plan(sound)));
        Path voice = folder.resolve(patch.wav("voice.wav", 16_000, 8000, Heard.sine(300, 16_000)));
        Heard heard = Heard.of(
                new OfflineRender(patch.plan(sound, new Supplies(Map.of(), Optional.of(voice))), new Scene(), 0));
        assertEquals(300, heard.pitch(), 0.05);
        assertEquals(0.5, heard.seconds(), 1e-4);
    }
}
