package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.flag;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.share;
import static dev.bellows.audio.catalogue.AttributeType.text;
import static dev.bellows.audio.catalogue.AttributeType.vector;

import java.util.List;
import java.util.stream.Stream;

/** The DSP effects. Their ports on a Filter are numbered from 2, in the order of the documentation. */
final class EffectTypes {
    private EffectTypes() {}

    static List<ItemType> all() {
        return Stream.of(filters(), dynamics(), levels(), colours(), spaces())
                .flatMap(List::stream)
                .toList();
    }

    private static ItemType dsp(String name, String title, String help, AttributeType.Builder... attributes) {
        return ItemType.of(name + "DSPTypeClass", title, help, attributes);
    }

    private static AttributeType.Builder hertz(String key, String title, double min, double max, double value) {
        return number(key, title, "Where it acts.").range(min, max, "Hz").byDefault(value);
    }

    private static AttributeType.Builder quality(String key, String title) {
        return number(key, title, "Higher is narrower and rings more.")
                .range(0.1, 20, "")
                .byDefault(0.707);
    }

    private static AttributeType.Builder gain(String key, String title) {
        return number(key, title, "The boost or cut.").range(-18, 18, "dB");
    }

    private static AttributeType.Builder threshold() {
        return number("threshold", "Threshold", "The level above which it turns down.")
                .range(-50, 0, "dB");
    }

    private static AttributeType.Builder ratio() {
        return number("ratio", "Ratio", "Decibels in, above the threshold, for each decibel out.")
                .range(1, 50, "")
                .byDefault(2);
    }

    private static AttributeType.Builder attack() {
        return number("attack", "Attack", "How fast it turns down.")
                .range(1, 1000, "ms")
                .byDefault(10);
    }

    private static AttributeType.Builder release() {
        return number("release", "Release", "How fast it recovers.")
                .range(1, 1000, "ms")
                .byDefault(100);
    }

    private static AttributeType.Builder damping(String key) {
        return share(key, "Damping", "Higher loses treble sooner.").byDefault(0.5);
    }

    private static AttributeType.Builder width() {
        return share("width", "Width", "0 is mono, 1 fully stereo.").byDefault(1);
    }

    private static AttributeType.Builder speed(double highest, double value) {
        return number("frequency", "Frequency", "How fast it sweeps.")
                .range(0.1, highest, "Hz")
                .byDefault(value)
                .assumed();
    }

    private static AttributeType.Builder feedback() {
        return number("feedback", "Feedback", "How much of the output goes back in.")
                .range(-1, 1, "")
                .assumed();
    }

    private static AttributeType.Builder offset() {
        return share("offset", "Offset", "How far the channels are out of step; read at the start.")
                .assumed();
    }

    private static List<ItemType> filters() {
        List<String> shapes =
                List.of("LowPass", "HighPass", "BandPass", "Notch", "PeakingEQ", "LowShelf", "HighShelf", "AllPass");
        return List.of(
                dsp(
                        "Biquad",
                        "Biquad",
                        "A second-order filter.",
                        choice("biquadType", "Type", "The response.", shapes),
                        hertz("fc", "Fc", 20, 16_000, 1000).port(2),
                        quality("Q", "Q").port(3),
                        gain("gain", "Gain").port(4)),
                dsp(
                                "OnePoleFilter",
                                "One-pole filter",
                                "A gentle filter of 6 dB an octave.",
                                choice("filterType", "Type", "The response.", List.of("LowPass", "HighPass"))
                                        .assumed(),
                                hertz("frequency", "Frequency", 40, 15_000, 1000)
                                        .port(2)
                                        .assumed())
                        .assumed(),
                dsp(
                        "Equalizer4",
                        "Equalizer",
                        "A low shelf, two peaks and a high shelf.",
                        gain("gain1", "Gain 1").port(2),
                        gain("gain2", "Gain 2").port(3),
                        gain("gain3", "Gain 3").port(4),
                        gain("gain4", "Gain 4").port(5),
                        hertz("fc1", "Fc 1", 20, 800, 200).port(6),
                        hertz("fc2", "Fc 2", 90, 3000, 800).port(7),
                        hertz("fc3", "Fc 3", 280, 8000, 3000).port(8),
                        hertz("fc4", "Fc 4", 2000, 16_000, 8000).port(9),
                        quality("qfactor2", "Q 2").byDefault(1).port(10),
                        quality("qfactor3", "Q 3").byDefault(1).port(11)),
                dsp(
                                "VariableRolloffLPF",
                                "Variable rolloff",
                                "A low-pass whose slope can be set.",
                                hertz("fc", "Fc", 100, 400, 200).port(2).assumed(),
                                number("rolloff", "Rolloff", "The slope.")
                                        .range(0, 30, "dB/decade")
                                        .byDefault(10)
                                        .port(3)
                                        .assumed(),
                                integer("order", "Order", "More follows the slope more closely.")
                                        .range(2, 3, "")
                                        .byDefault(2)
                                        .assumed())
                        .assumed());
    }

    private static List<ItemType> dynamics() {
        AttributeType.Builder knee = number("kneeWidth", "Knee width", "The span over which it sets in.")
                .range(0, 20, "dB");
        AttributeType.Builder makeup = number("makeupGain", "Makeup gain", "Gain after it, in older versions.")
                .range(-24, 24, "dB")
                .assumed();
        AttributeType.Builder clip = flag("clip", "Clip", "Holds the output within full scale, in older versions.");
        return List.of(
                dsp(
                        "Compressor",
                        "Compressor",
                        "Turns loud passages down.",
                        threshold().port(2),
                        ratio().port(3),
                        attack().port(4),
                        release().port(5),
                        knee.port(6),
                        makeup,
                        clip),
                dsp(
                                "Limiter",
                                "Limiter",
                                "A compressor of infinite ratio, in older versions.",
                                threshold().port(2).assumed(),
                                attack().port(3).assumed(),
                                release().port(4).assumed(),
                                knee.port(5).assumed(),
                                makeup,
                                clip)
                        .assumed(),
                dsp(
                        "PeakLimiter",
                        "Peak limiter",
                        "Keeps peaks under a ceiling by looking 5 ms ahead.",
                        threshold().port(2),
                        attack().byDefault(1).port(3),
                        release().port(4)),
                dsp(
                        "DynamicEqualizer",
                        "Dynamic equalizer",
                        "Compresses one part of the spectrum.",
                        choice(
                                        "filterType",
                                        "Type",
                                        "The part: around, below or above Fc.",
                                        List.of("PeakingEQ", "LowShelf", "HighShelf"))
                                .assumed(),
                        hertz("fc", "Fc", 20, 16_000, 1000).port(2),
                        quality("Q", "Q").port(3),
                        ratio().port(4),
                        threshold().port(5),
                        attack().port(6).assumed(),
                        release().port(7)));
    }

    private static List<ItemType> levels() {
        return List.of(
                dsp(
                        "NoiseGate",
                        "Noise gate",
                        "Silences quiet passages.",
                        number("threshold", "Threshold", "The level at which it opens.")
                                .range(-60, 0, "dB")
                                .byDefault(-40)
                                .port(2),
                        number("attack", "Attack", "How long it takes to open.")
                                .range(0, 500, "ms")
                                .byDefault(10)
                                .port(3),
                        number("release", "Release", "How long it takes to close.")
                                .range(0, 500, "ms")
                                .byDefault(100)
                                .port(4)),
                dsp(
                        "LoudnessNormalization",
                        "Loudness normalization",
                        "Steers the level towards a target.",
                        number("targetLevel", "Target level", "The RMS level to reach.")
                                .range(-60, 0, "dB")
                                .byDefault(-20)
                                .port(2)
                                .assumed(),
                        number("responseTime", "Response time", "How slowly it reacts.")
                                .range(0.1, 10, "s")
                                .byDefault(1)
                                .port(3)));
    }

    private static List<ItemType> colours() {
        List<String> transfers = List.of("Reciprocal", "SoftClipper", "HardClipper", "BufferNormalize", "Foldback");
        return List.of(
                dsp(
                        "BitCrusher",
                        "Bit crusher",
                        "Reduces the sound to 8 bits, or fewer.",
                        text("bitMask", "Bit mask", "Eight digits, highest bit first: 1 keeps it, 0 clears it.")
                                .matching("[01]{8}")
                                .byDefault("11111111")),
                dsp(
                        "Distortion",
                        "Distortion",
                        "Bends the waveform.",
                        choice("distortionType", "Type", "The bend.", transfers),
                        number("drive", "Drive", "How hard it is bent.")
                                .range(0, 60, "dB")
                                .port(2)),
                dsp(
                                "Flanger",
                                "Flanger",
                                "Adds a copy with a short delay that sweeps.",
                                number("delayTime", "Delay time", "The middle of the sweep.")
                                        .range(0.1, 20, "ms")
                                        .byDefault(5)
                                        .port(2)
                                        .assumed(),
                                feedback().port(3),
                                speed(10, 0.5).port(4),
                                share("depth", "Depth", "How far it sweeps.")
                                        .byDefault(0.5)
                                        .port(5)
                                        .assumed(),
                                number("damping", "Damping", "The cutoff of the feedback.")
                                        .range(20, 20_000, "Hz")
                                        .byDefault(20_000)
                                        .port(6)
                                        .assumed(),
                                share("spread", "Spread", "How far the channels are out of step.")
                                        .port(7)
                                        .assumed())
                        .assumed(),
                dsp(
                                "Phaser",
                                "Phaser",
                                "Sweeps notches through the sound.",
                                speed(10, 0.5).port(2),
                                feedback().port(3),
                                offset().port(4),
                                share("spread", "Spread", "How far apart its seven stages are tuned.")
                                        .port(5)
                                        .assumed())
                        .assumed(),
                dsp(
                                "Tremolo",
                                "Tremolo",
                                "Swings the volume up and down.",
                                speed(100, 5).port(2),
                                offset().port(3))
                        .assumed());
    }

    private static AttributeType.Builder echo(int line, String corner, double value) {
        return number("delayTime" + line, "Delay " + line, "The echo at the " + corner + ".")
                .range(10, 600, "ms")
                .byDefault(value)
                .port(line + 1);
    }

    private static List<ItemType> spaces() {
        return List.of(
                dsp(
                        "MonoToStereo",
                        "Mono to stereo",
                        "Widens a mono sound with a delayed copy of opposite signs.",
                        number("delayTime", "Delay time", "The delay of the copy.")
                                .range(0.1, 20, "ms")
                                .byDefault(10)
                                .port(2)),
                dsp(
                        "QuadDelay",
                        "Quad delay",
                        "Four echoes around the listener.",
                        echo(1, "front left", 100),
                        echo(2, "front right", 100),
                        echo(3, "back left", 100),
                        echo(4, "back right", 100),
                        share("attenuationFactor", "Attenuation", "How much quieter a later echo is.")
                                .byDefault(0.5),
                        share("dampingMin", "Damping at 10 ms", "The loss of treble of the shortest echo."),
                        share("dampingMax", "Damping at 600 ms", "The loss of treble of the longest echo."),
                        share("feedbackMin", "Feedback at 10 ms", "How much the shortest echo repeats."),
                        share("feedbackMax", "Feedback at 600 ms", "How much the longest echo repeats."),
                        number("azimuth", "Azimuth", "Turns the four counter-clockwise.")
                                .range(-180, 180, "degrees")
                                .port(6)
                                .assumed()),
                dsp(
                        "Reverb",
                        "Reverb",
                        "A reverb for general use.",
                        share("roomSize", "Room size", "Larger rings longer.").byDefault(0.5),
                        damping("damping"),
                        width()),
                dsp(
                        "Reverb2",
                        "Room reverb",
                        "The reverb of a room with a source and a listener in it.",
                        vector("RoomDimensions", "Room", "Width and length.", "10 10")
                                .unit("m"),
                        vector("SourcePosition", "Source", "As shares of width and length.", "0.3 0.5"),
                        vector("MicPosition", "Listener", "As shares of width and length.", "0.6 0.4"),
                        share("Absorption", "Absorption", "The share of energy that a wall takes.")
                                .byDefault(0.2),
                        damping("Damping"),
                        share("ModulationDepth", "Modulation", "Detunes the tail slightly, against ringing."),
                        share("Width", "Width", "0 is mono, 1 fully stereo.")
                                .byDefault(1)
                                .port(2)
                                .assumed()),
                dsp(
                        "SmallRoomReverb",
                        "Small room reverb",
                        "Early reflections and a short tail.",
                        share("earlyReflectionsTime", "Early time", "When the first reflections arrive.")
                                .byDefault(0.5)
                                .port(2),
                        share("lateReflectionsTime", "Late time", "How long the tail lasts.")
                                .byDefault(0.5)
                                .port(3),
                        share("lateReflectionsDensity", "Density", "How smooth the tail is.")
                                .byDefault(0.5)
                                .port(4),
                        damping("lateReflectionsDamping").port(5),
                        width().port(6)));
    }
}
