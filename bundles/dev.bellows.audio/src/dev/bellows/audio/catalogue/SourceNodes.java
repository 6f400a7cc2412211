package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.flag;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.kept;
import static dev.bellows.audio.catalogue.AttributeType.list;
import static dev.bellows.audio.catalogue.AttributeType.millis;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.text;
import static dev.bellows.audio.catalogue.SharedAttributes.FADE_SHAPES;
import static dev.bellows.audio.catalogue.SharedAttributes.RESAMPLERS;
import static dev.bellows.audio.catalogue.SharedAttributes.channels;
import static dev.bellows.audio.catalogue.SharedAttributes.sampleRate;
import static dev.bellows.audio.catalogue.SharedAttributes.terminationFade;
import static dev.bellows.audio.catalogue.SharedAttributes.volume;

import java.util.List;

/** The nodes of a project that sound comes from. */
final class SourceNodes {
    private static final Port AUDIO_OUT = Port.output(Port.OUT, "Out", PortKind.AUDIO);

    private SourceNodes() {}

    static List<NodeType> all() {
        return List.of(bank(), generator(), stream(), replacer(), project());
    }

    private static NodeType bank() {
        List<String> methods = List.of(
                "RandomNoRepeat",
                "Random",
                "SequenceFromFirst",
                "FirstRandomAndSequence",
                "CustomSignalIndex",
                "RandomNoRepeatGlobal");
        return NodeType.named(Classes.BANK, "Bank", Category.SOURCE, "Plays one of its samples.")
                .in(GraphKind.PROJECT, "banks_local")
                .code(4, 7)
                .ports(
                        Port.control(0, "Volume"),
                        Port.control(1, "Pitch"),
                        Port.input(3, "Replacer", PortKind.REPLACER).hidden().assumed(),
                        AUDIO_OUT)
                .portRule(PortRules.when("Selection", "CustomSignalIndex", Port.input(2, "Index", PortKind.SIGNAL)))
                .attributes(
                        number("Volume", "Volume", "Applies to every sample.").range(-60, 60, "dB"),
                        number("Volume variance", "Volume variance", "The most that a playback strays from Volume.")
                                .range(0, 30, "dB")
                                .port(6),
                        number("Pitch", "Pitch", "Changes speed and pitch together.")
                                .range(-24, 24, "st"),
                        number("Pitch variance", "Pitch variance", "The most that a playback strays from Pitch.")
                                .range(0, 12, "st")
                                .port(7),
                        integer("Loop count", "Loop count", "How often the sample or its loop repeats.")
                                .range(0, 255, ""),
                        integer("Loop begin", "Loop begin", "Where the loop starts.")
                                .range(0, Double.POSITIVE_INFINITY, "frames"),
                        integer("Loop length", "Loop length", "The size of the loop; 0 is up to the end.")
                                .range(0, Double.POSITIVE_INFINITY, "frames"),
                        flag("Infinite loop", "Infinite loop", "Repeats until the sound is stopped."),
                        flag("Terminate Loop", "Terminate loop", "A stop ends the loop at once, not after its pass.")
                                .byDefault(1),
                        terminationFade(),
                        choice("Selection", "Selection", "How the sample is picked.", methods),
                        choice("Resampler", "Resampler", "Point is roughest, FIR_8 cleanest.", RESAMPLERS),
                        millis("Silence", "Silence", "A pause ahead of the sample.")
                                .port(5),
                        millis("Offset", "Offset", "Where in the sample it starts.")
                                .port(4),
                        flag("Random start offset", "Random start", "Starts anywhere in the sample."),
                        choice("Fade in function", "Attack shape", "The shape of the fade in.", FADE_SHAPES),
                        number("Fade in time", "Attack", "The length of the fade in.")
                                .range(0, Double.POSITIVE_INFINITY, "ms")
                                .port(8),
                        millis("Sustain", "Sustain", "Above 0, the time between the two fades.")
                                .port(9),
                        choice("Fade out function", "Release shape", "The shape of the fade out.", FADE_SHAPES),
                        millis("Fade out time", "Release", "The length of the fade out.")
                                .port(10),
                        flag("Disable streaming", "Disable streaming", "The game loads each sample whole."),
                        flag("Preload", "Preload", "The game loads all the samples at the first playback."),
                        kept("Disable updating", ValueKind.FLAG),
                        kept("Enable offset port", ValueKind.FLAG),
                        kept("Enable presilence port", ValueKind.FLAG),
                        list("Samples", "Samples", "The files to pick from.", Classes.SAMPLE))
                .build();
    }

    private static NodeType generator() {
        List<String> functions = List.of(
                "Sine",
                "Square",
                "SawTooth",
                "Triangle",
                "WhiteNoise",
                "PinkNoise",
                "BrownianNoise",
                "Silence",
                "Pulse",
                "One");
        return NodeType.named(Classes.GENERATOR, "Generator", Category.SOURCE, "Synthesises a tone or a noise.")
                .in(GraphKind.PROJECT, "generators")
                .code(5, 6)
                .ports(Port.control(1, "Volume"), AUDIO_OUT)
                .attributes(
                        choice("function", "Function", "The waveform.", functions),
                        channels().byDefault("1").assumed(),
                        sampleRate().assumed(),
                        millis("time", "Time", "How long one pass lasts.")
                                .byDefault(1000)
                                .port(0),
                        volume(60),
                        integer("loopCount", "Loop count", "How often it repeats.")
                                .range(0, 255, ""),
                        flag("infinite", "Infinite loop", "Repeats until the sound is stopped."),
                        number("frequency", "Frequency", "The pitch of a tone.")
                                .range(1, 20_000, "Hz")
                                .byDefault(440)
                                .port(2),
                        terminationFade(),
                        millis("Silence", "Silence", "A pause ahead of the waveform.")
                                .assumed(),
                        choice("Attack Curve", "Attack shape", "The shape of the fade in.", FADE_SHAPES)
                                .assumed(),
                        millis("Attack", "Attack", "The length of the fade in.").assumed(),
                        millis("Sustain", "Sustain", "How long it holds after the fade in.")
                                .assumed(),
                        choice("Release Curve", "Release shape", "The shape of the fade out.", FADE_SHAPES)
                                .assumed(),
                        millis("Release", "Release", "The length of the fade out, which follows Time.")
                                .assumed())
                .build();
    }

    private static NodeType stream() {
        return NodeType.named(Classes.STREAM, "Stream", Category.SOURCE, "Brings in live audio, such as voice chat.")
                .in(GraphKind.PROJECT, "streams")
                .code(17, 5)
                .ports(AUDIO_OUT)
                .attributes(text("ID", "ID", "What the game's code calls the stream.")
                        .assumed())
                .build();
    }

    private static NodeType replacer() {
        return NodeType.named(
                        Classes.REPLACER,
                        "Replacer",
                        Category.SOURCE,
                        "Changes part of the paths of a Bank's samples, by a signal.")
                .in(GraphKind.PROJECT, "replacer")
                .code(25, 5)
                .assumed()
                .ports(
                        Port.input(0, "Control", PortKind.SIGNAL).assumed(),
                        Port.output(Port.OUT, "Out", PortKind.REPLACER))
                .attributes(
                        text("stringToReplace", "Text to replace", "The part of each path that is replaced.")
                                .assumed(),
                        list(
                                        "replacementStrings",
                                        "Replacements",
                                        "The new text for each value of the signal.",
                                        "ReplacementStringClass")
                                .assumed())
                .build();
    }

    private static NodeType project() {
        return NodeType.named(
                        Classes.PROJECT,
                        "Project",
                        Category.SOURCE,
                        "Embeds another project, with the ports that it exposes.")
                .in(GraphKind.PROJECT, "acps")
                .code(35, 5)
                .assumed()
                .refersTo(GraphKind.PROJECT)
                .portRule(PortRules::project)
                .attributes(kept("path", ValueKind.RESOURCE))
                .build();
    }
}
