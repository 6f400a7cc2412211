package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.flag;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.kept;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.resource;
import static dev.bellows.audio.catalogue.AttributeType.text;
import static dev.bellows.audio.catalogue.AttributeType.vector;
import static dev.bellows.audio.catalogue.SharedAttributes.volume;

import java.util.List;
import java.util.stream.Stream;

/** The classes that are neither nodes nor effects. */
final class ItemTypes {
    private ItemTypes() {}

    static List<ItemType> all() {
        return Stream.of(roots(), ofNodes(), modulatorPoints())
                .flatMap(List::stream)
                .toList();
    }

    private static List<ItemType> roots() {
        return List.of(
                ItemType.of(
                        GraphKind.PROJECT.rootClass(),
                        "Audio project",
                        "Sound events and what they are made of.",
                        kept("version", ValueKind.INTEGER),
                        kept("acp_ins", ValueKind.LIST),
                        kept("acp_outs", ValueKind.LIST).assumed(),
                        kept("acp_groups", ValueKind.LIST).assumed(),
                        resource(
                                "listenerWindowModel",
                                "Preview model",
                                "The model that Workbench shows at the emitter.",
                                "xob"),
                        integer(
                                "sourcesLimit",
                                "Voice limit",
                                "The most sounds of this project that play at once; 0 is no limit.")),
                ItemType.of(
                        GraphKind.SIGNAL.rootClass(),
                        "Signal",
                        "Computes signals from others.",
                        kept("Input_Order", ValueKind.LIST),
                        kept("Output_Order", ValueKind.LIST),
                        kept("compiled", ValueKind.LIST)),
                ItemType.of(GraphKind.MIXER.rootClass(), "Mixer", "Groups of sounds and their way to the speakers."),
                ItemType.of(
                        Classes.GROUP,
                        "Group",
                        "A frame around nodes.",
                        kept("parent", ValueKind.INTEGER),
                        vector("Color", "Colour", "Red, green, blue and opacity.", "0.6 0.6 0.6 0.251")),
                ItemType.of(
                        "AudioVariableClass",
                        "Audio variable",
                        "A number that sounds or scripts set, and graphs read.",
                        choice(
                                "source",
                                "Source",
                                "What sets it.",
                                List.of("Volume", "Amplitude", "PlayTime", "Constant", "External")),
                        choice("op", "Operator", "How several sounds combine.", List.of("Sum", "Max", "Min"))
                                .assumed(),
                        number("value", "Value", "What it is while nothing sets it."),
                        number("value_min", "Minimum", "The low end of its slider.")
                                .assumed(),
                        number("value_max", "Maximum", "The high end of its slider.")
                                .byDefault(1)));
    }

    private static List<ItemType> ofNodes() {
        return List.of(
                ItemType.of(
                        Classes.SAMPLE,
                        "Sample",
                        "One file of a Bank.",
                        resource("Filename", "File", "The sample.", "wav", "snd"),
                        number("Probability", "Probability", "Its weight in a random pick.")
                                .range(0, 100, "")
                                .byDefault(100),
                        integer("Index", "Index", "The value of the Index port that picks it."),
                        text("SampleMetadata", "Metadata", "A localisation key, such as that of a subtitle.")),
                ItemType.of(
                        Classes.BRANCH,
                        "Branch",
                        "One choice of a Selector or a Switch.",
                        flag("default", "Default", "Picked when no range holds the signal."),
                        number("min", "Min", "The lowest signal that picks it."),
                        number("max", "Max", "The signal from which on it is no longer picked."),
                        volume(12)),
                ItemType.of(
                        Classes.CONSTANT,
                        "Constant",
                        "One output of a Constants node.",
                        text("Key", "Name", "The name of the port."),
                        number("Value", "Value", "The number."),
                        kept("Port", ValueKind.INTEGER)),
                ItemType.of(
                        Classes.CURVE_POINT,
                        "Point",
                        "One point of a curve.",
                        number("X", "X", "The input."),
                        number("Y", "Y", "The output."),
                        choice(
                                "Shape",
                                "Shape",
                                "The way to the next point.",
                                List.of("Linear", "Exponential", "Reciprocal")),
                        number("Modifier", "Bend", "The power that bends the way.")
                                .byDefault(1)),
                ItemType.of(
                                "ReplacementStringClass",
                                "Replacement",
                                "One text of a Replacer.",
                                number("signalValue", "Signal", "The value that picks it.")
                                        .assumed(),
                                text("replacementString", "Text", "The new part of the path.")
                                        .assumed())
                        .assumed(),
                ItemType.of(
                        "IOPItemOpConvertorRange",
                        "Interval",
                        "One interval of a Converter.",
                        number("min", "Min", "The lowest x in it."),
                        number("max", "Max", "The first x beyond it."),
                        number("out", "Out", "The output.")));
    }

    private static AttributeType.Builder duration(String key, String help) {
        return number(key, key, help).range(1, 1_000_000, "ms").byDefault(1000).assumed();
    }

    private static AttributeType.Builder variance(String key) {
        return number(key + "Variance", key + " variance", "The most that it strays.")
                .range(0, 500_000, "")
                .assumed();
    }

    private static List<ItemType> modulatorPoints() {
        AttributeType.Builder value = number("Value", "Value", "The output.").assumed();
        return List.of(
                ItemType.of(
                                "IOPCurveModulatorPoint",
                                "Glide",
                                "One point of a Curve Modulator.",
                                duration("Time", "How long the glide to it takes."),
                                variance("Time"),
                                value,
                                variance("Value"))
                        .assumed(),
                ItemType.of(
                                "IOPSquareModulatorPoint",
                                "Pulse",
                                "One point of a Square Modulator.",
                                value,
                                variance("Value"),
                                duration("Peak", "How long the value is held."),
                                variance("Peak"),
                                duration("Gap", "How long 0 follows."),
                                variance("Gap"))
                        .assumed());
    }
}
