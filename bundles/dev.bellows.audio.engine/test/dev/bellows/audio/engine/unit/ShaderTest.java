package dev.bellows.audio.engine.unit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.scene.Pose;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShaderTest extends PatchTest {
    private static final double HALF_POWER = Math.sqrt(0.5);

    private Part shader(String... lines) {
        return patch.node("Shader", lines).in(patch.level(1, "time 20"));
    }

    private Part unpanned(Part source) {
        return patch.node("Shader").in(source).on(0, patch.node("Spatiality"));
    }

    private double gain(Part amplitude, Scene scene) {
        return patch.render(unpanned(patch.level(1, "time 20")).on(1, amplitude), scene)
                .at(0);
    }

    private static Scene at(double distance, double azimuth, double turned) {
        Scene scene = new Scene();
        scene.place(distance, azimuth, turned);
        return scene;
    }

    private double loss(Part frequency, double hertz, Scene scene) {
        Heard heard = patch.render(unpanned(patch.tone(hertz, "time 200")).on(2, frequency), scene);
        return -Heard.decibels(heard.between(0.1, 0.2).amplitudeAt(hertz));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.70711, 0.70711",
        "90, 1, 0",
        "-90, 0, 1",
        "30, 0.92388, 0.38268",
        "150, 0.92388, 0.38268",
        "180, 0.70711, 0.70711"
    })
    void azimuthIsCounterClockwiseAndPowerIsConstant(double azimuth, double left, double right) {
        Heard heard = patch.renderAt(shader(), 5, azimuth);
        assertEquals(left, heard.at(0), 1e-5);
        assertEquals(right, heard.channel(1).at(0), 1e-5);
    }

    @Test
    void reversingSwapsTheSidesAndThePortOverridesThePosition() {
        assertEquals(0, patch.renderAt(shader("ReversePanning 1"), 5, 90).at(0), 1e-6);
        assertEquals(
                1,
                patch.renderAt(shader().on(3, patch.constant(Math.PI / 2)), 5, -90)
                        .at(0),
                1e-6);
        assertEquals(1, patch.renderAt(shader(), 0, 90).at(0), 1e-6);
    }

    @Test
    void theListenersHeadingTurnsTheWorld() {
        Scene scene = new Scene();
        scene.place(new Pose(10, 10, 90), new Pose(10, 15, 0));
        assertEquals(1, patch.render(shader(), scene).channel(1).at(0), 1e-6);
    }

    @Test
    void surroundSoundComesFromTheNearestSpeakers() {
        Heard heard = Heard.of(new OfflineRender(patch.plan(shader()), at(5, 180, 0), 0).format(Heard.RATE, 6));
        double[] levels = IntStream.range(0, 6)
                .mapToDouble(channel -> heard.channel(channel).at(0))
                .toArray();
        assertArrayEquals(new double[] {0, 0, 0, 0, HALF_POWER, HALF_POWER}, levels, 1e-6);
    }

    @Test
    void aStereoSoundNarrowsAsItIsPanned() {
        Part bank = patch.bank(patch.wav("s.wav", Heard.RATE, 100, _ -> 0.2, _ -> 0.6));
        Heard heard = patch.renderAt(
                patch.node("Shader").in(bank).on(0, patch.node("Spatiality", "spatialFactor 0.5")), 5, 90);
        assertEquals(0.5 * 0.2 + 0.5 * 0.4, heard.at(0), 1e-6);
        assertEquals(0.5 * 0.6, heard.channel(1).at(0), 1e-6);
    }

    /** Woodworth's formula gives 261 microseconds at 30 degrees, which is 12.5 frames. */
    @Test
    void onHeadphonesTheFarEarHearsLater() {
        Scene scene = at(5, 30, 0);
        assertEquals(List.of(0), patch.render(shader(), scene).channel(1).onsets());
        scene.useHeadphones(true);
        assertEquals(List.of(0), patch.render(shader(), scene).onsets());
        assertEquals(List.of(12), patch.render(shader(), scene).channel(1).onsets());
        assertEquals(List.of(0), patch.render(shader("ITD 0"), scene).channel(1).onsets());
    }

    @Test
    void theSpatialFactorComesFromAValueACurveOrASignal() {
        Part curve = patch.node("Spatiality", "SpatialFactorSource Curve", Patch.curve("SFCurve", 0, 0, 10, 1));
        Part signal = patch.node("Spatiality", "SpatialFactorSource Signal").on(0, patch.constant(0.9));
        Part sides = patch.node(
                "Spatiality",
                "SpatialFactorSource AzimuthCurve",
                Patch.curve("Curve0", 0, 0.2),
                Patch.curve("Curve90", 0, 0.8));
        assertEquals(
                1,
                patch.renderAt(shader().on(0, patch.node("Spatiality")), 5, -90).at(0),
                1e-6);
        assertEquals(0.75, patch.renderAt(shader().on(0, curve), 2.5, -90).at(0), 1e-6);
        assertEquals(0.1, patch.renderAt(shader().on(0, signal), 5, -90).at(0), 1e-6);
        assertEquals(0.2, patch.renderAt(shader().on(0, sides), 5, -90).at(0), 1e-6);
        assertEquals(
                0.6 + 0.4 * Math.sin(Math.PI / 8),
                patch.renderAt(shader().on(0, sides), 5, -150).at(0),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "Linear, 1, 0.75",
        "SCurve, 1, 0.84375",
        "Logarithm, 1, 0.48812",
        "'\"1/r\"', 100, 0.75",
        "'\"1/r\"', 10, 0.23077"
    })
    void amplitudeCurvesRunFromTheInnerRangeToTheOuter(String curve, double slope, double quarterWay) {
        Part amplitude =
                patch.node("Amplitude", "curve " + curve, "innerRange 10", "outerRange 110", "slopeFactor " + slope);
        assertEquals(1, gain(amplitude, at(10, 0, 0)), 1e-6);
        assertEquals(quarterWay, gain(amplitude, at(35, 0, 0)), 1e-5);
        assertEquals(0, gain(amplitude, at(110.01, 0, 0)));
    }

    @Test
    void theReciprocalCurveLosesSixDecibelsForEachDoubling() {
        Part amplitude = patch.node("Amplitude", "curve \"1/r\"", "innerRange 1", "outerRange 10000", "slopeFactor 1");
        assertEquals(-6, Heard.decibels(gain(amplitude, at(20, 0, 0)) / gain(amplitude, at(10, 0, 0))), 0.05);
    }

    @Test
    void drawnCurvesGiveAttenuationAndDirectivity() {
        Part amplitude = patch.node(
                "Amplitude",
                "curve Custom",
                Patch.curve("AttenuationCurve", 0, 1, 200, 0.2),
                "EnableDirectivity 1",
                Patch.curve("DirectivityCurve", 0, 0.1, 0.5, 0.5, 1, 1));
        assertEquals(0.6, gain(amplitude, at(100, 40, 0)), 1e-6);
        assertEquals(0.3, gain(amplitude, at(100, 40, -90)), 1e-6);
        assertEquals(0.06, gain(amplitude, at(100, 40, 180)), 1e-6);
    }

    /** The figures are decibels a kilometre in the tables of ISO 9613-1, for 20 °C and 50 % humidity. */
    @ParameterizedTest
    @CsvSource({"1000, 4.66", "3981, 29.4", "7943, 104"})
    void airTakesWhatTheStandardSays(double hertz, double perKilometre) {
        assertEquals(perKilometre, 1000 * AirAbsorption.decibelsPerMetre(hertz), perKilometre / 100);
        double metres = 6000 / perKilometre;
        for (String type : List.of("AirAbsorption", "AirAbsorptionLite")) {
            Part air = patch.node("Frequency", "enableDistanceAtt 1", "type " + type);
            assertEquals(6, loss(air, hertz, at(metres, 0, 0)), 0.1);
            assertEquals(0, loss(air, hertz, at(0.5, 0, 0)), 0.1);
            assertEquals(6, loss(air.with("filterStrength 2"), hertz, at(metres / 2, 0, 0)), 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 8000", "60, 2000", "500, 500"})
    void theLowPassIsThreeDecibelsDownAtItsCutoff(double distance, double cutoff) {
        Part lowPass = patch.node(
                "Frequency",
                "enableDistanceAtt 1",
                "type LowPass",
                "innerRange 10",
                "outerRange 110",
                "cutOffMax 8000",
                "cutOffMin 500",
                "slopeFactor 0.7071");
        assertEquals(3.01, loss(lowPass, cutoff, at(distance, 0, 0)), 0.02);
    }

    @Test
    void facingAwayTakesTheTrebleAndPortsAddToTheSettings() {
        Part facing = patch.node("Frequency", "enableDirectivity 1", "directivityFactor 0.5");
        assertEquals(0, loss(facing, 15_000, at(5, 0, 0)), 0.01);
        assertEquals(10, loss(facing, 15_000, at(5, 0, 180)), 0.1);
        assertEquals(0, loss(facing, 50, at(5, 0, 180)), 0.1);
        assertEquals(15, loss(facing.on(2, patch.constant(0.25)), 15_000, at(5, 0, 180)), 0.1);
        assertEquals(6, loss(patch.node("Frequency").on(3, patch.constant(6)), 15_000, at(5, 0, 0)), 0.1);
        assertEquals(3, loss(patch.node("Frequency").on(4, patch.constant(900)), 900, at(5, 0, 0)), 0.1);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true"})
    void onlyADynamicFilterFollowsTheListener(int dynamic, boolean duller) {
        Session session = new Session();
        session.play(patch.plan(unpanned(patch.tone(8000))
                .on(2, patch.node("Frequency", "enableDistanceAtt 1", "dynamicUpdate " + dynamic))));
        session.run(0.1);
        session.scene.place(500, 0);
        assertEquals(duller, session.run(0.2).amplitudeAt(8000) < 0.5);
    }
}
