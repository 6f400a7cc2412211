package dev.bellows.audio.engine.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioGraph;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class FilterTest extends PatchTest {
    private double gainAt(double hertz, Part dsp) {
        return patch.render(patch.sound(patch.tone(hertz, "time 200")).on(2, dsp))
                .between(0.1, 0.2)
                .amplitudeAt(hertz);
    }

    @Test
    void wetDryAndVolumeBlendTheEffect() {
        Part notch = patch.filter("Biquad", "biquadType Notch", "fc 1000").with("wetDry 0.75", "volume_dB 6");
        assertEquals(0.25 * Math.pow(10, 0.3), gainAt(1000, notch), 1e-3);
        assertEquals(
                0.5 * 0.5 * Math.pow(10, 0.3),
                gainAt(1000, notch.on(0, patch.constant(0.5)).on(1, patch.constant(0.5))),
                1e-3);
    }

    @Test
    void aPortReplacesAParameterOfTheEffect() {
        assertEquals(2, gainAt(3000, patch.filter("Biquad", "fc 100", "Q 2").on(2, patch.constant(3000))), 1e-3);
    }

    @Test
    void aChainRunsItsFiltersInTheOrderOfItsPorts() {
        Part clip = patch.filter("Distortion", "distortionType HardClipper", "drive 20");
        Part quiet = patch.node("Filter", "volume_dB -40");
        double clippedFirst = gainAt(100, patch.node("FilterChain").on(2, quiet).on(1, clip));
        double clippedLast = gainAt(100, patch.node("FilterChain").on(1, quiet).on(2, clip));
        assertEquals(gainAt(100, clip) / 100, clippedFirst, 1e-5);
        assertTrue(clippedLast > 1.5 * clippedFirst);
    }

    @Test
    void busesAndShadersHaveADspPortToo() {
        Part quiet = patch.node("Filter", "volume_dB -20");
        Part bus = patch.node("Bus").in(patch.level(1)).on(1, quiet);
        assertEquals(
                0.01,
                patch.renderAt(patch.node("Shader").in(bus).on(4, quiet), 1, 90).at(0),
                1e-7);
    }

    @Test
    void aRenderWaitsForAnEchoAfterSilenceAndEndsWithTheTail() {
        Part delay = patch.filter("QuadDelay", "delayTime1 400", "delayTime2 400", "delayTime3 400", "delayTime4 400");
        Heard heard = patch.render(patch.sound(patch.tone(500, "time 20")).on(2, delay));
        assertTrue(heard.between(0.39, 0.45).peak() > 0.01);
        assertTrue(heard.between(heard.seconds() - 0.05, heard.seconds()).peak() < 1e-4);
        assertTrue(heard.seconds() < 10);
    }

    @Test
    void aTailThatNeverDiesIsEnded() {
        Heard heard =
                patch.render(patch.sound(patch.tone(500, "time 20")).on(2, patch.filter("Flanger", "feedback 1")));
        assertTrue(heard.seconds() < 31 && Double.isFinite(heard.peak()));
    }

    @Test
    void theResponseForAPlotIsThatOfTheFilter() {
        Part peak = patch.filter("Biquad", "biquadType PeakingEQ", "fc 1000", "Q 2", "gain 9")
                .with("volume_dB -3");
        AudioGraph graph = patch.graph();
        DoubleUnaryOperator response =
                EventCompiler.response(graph, graph.node(peak.id()).orElseThrow(), Supplies.NONE, new Scene());
        assertEquals(6, Heard.decibels(response.applyAsDouble(1000)), 0.01);
        assertEquals(-3, Heard.decibels(response.applyAsDouble(20)), 0.01);
    }
}
