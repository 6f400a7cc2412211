package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.curve;
import static dev.bellows.audio.catalogue.AttributeType.effect;
import static dev.bellows.audio.catalogue.AttributeType.flag;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.kept;
import static dev.bellows.audio.catalogue.AttributeType.list;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.share;
import static dev.bellows.audio.catalogue.SharedAttributes.fedVariable;
import static dev.bellows.audio.catalogue.SharedAttributes.variableFile;
import static dev.bellows.audio.catalogue.SharedAttributes.variableName;
import static dev.bellows.audio.catalogue.SharedAttributes.volume;

import java.util.List;

/** The nodes that steer others: settings for a Shader, effects, and signals. */
final class SettingsNodes {
    private SettingsNodes() {}

    static List<NodeType> all() {
        return List.of(
                amplitude(), frequency(), spatiality(), filter(), filterChain(), signal(), constants(), variable());
    }

    private static Port out(PortKind kind) {
        return Port.output(Port.OUT, "Out", kind);
    }

    private static NodeType amplitude() {
        return NodeType.named(
                        Classes.AMPLITUDE, "Amplitude", Category.SPACE, "How a Shader's sound fades with distance.")
                .in(GraphKind.PROJECT, "amplitudes")
                .code(19, 5)
                .ports(out(PortKind.AMPLITUDE))
                .attributes(
                        choice(
                                        "curve",
                                        "Curve",
                                        "The shape of the fade.",
                                        List.of("SCurve", "Linear", "Logarithm", "1/r", "Custom"))
                                .standIn("1/r"),
                        number("innerRange", "Inner range", "Full volume up to here.")
                                .range(0, 100, "m")
                                .byDefault(1),
                        number("outerRange", "Outer range", "Silent from here on.")
                                .range(0, 10_000, "m")
                                .byDefault(100)
                                .standIn("500"),
                        number("slopeFactor", "Slope factor", "For 1/r: low is steep, 100 is a straight line.")
                                .range(0, 100, "")
                                .byDefault(1),
                        curve("AttenuationCurve", "Attenuation curve", "For Custom: gain against metres."),
                        flag("EnableDirectivity", "Directivity", "The way that the emitter faces matters."),
                        curve(
                                "DirectivityCurve",
                                "Directivity curve",
                                "Gain against facing: 1 is towards the listener, 0 away."),
                        fedVariable().assumed(),
                        variableFile().assumed())
                .build();
    }

    private static NodeType frequency() {
        return NodeType.named(
                        Classes.FREQUENCY,
                        "Frequency",
                        Category.SPACE,
                        "How a Shader's sound loses treble with distance and facing.")
                .in(GraphKind.PROJECT, "frequency")
                .code(21, 5)
                .ports(
                        Port.control(2, "Directivity"),
                        Port.control(3, "Rolloff").assumed(),
                        Port.control(4, "Cutoff").assumed(),
                        out(PortKind.FREQUENCY))
                .attributes(
                        flag("dynamicUpdate", "Dynamic update", "The filter follows movement while the sound plays."),
                        flag("enableDistanceAtt", "Distance filter", "Distance takes treble away."),
                        choice(
                                "type",
                                "Type",
                                "The model of the distance filter.",
                                List.of("AirAbsorptionLite", "AirAbsorption", "LowPass")),
                        number("filterStrength", "Strength", "Scales the absorption of the air.")
                                .range(0, 4, "")
                                .byDefault(1),
                        number("innerRange", "Inner range", "For LowPass: the cutoff is highest up to here.")
                                .range(0, 100, "m")
                                .byDefault(1),
                        number("outerRange", "Outer range", "For LowPass: the cutoff is lowest from here on.")
                                .range(0, 10_000, "m")
                                .byDefault(100),
                        number("slopeFactor", "Slope factor", "For LowPass: the Q of the filter.")
                                .range(0.01, 100, "")
                                .byDefault(1),
                        number("cutOffMax", "Highest cutoff", "For LowPass.")
                                .range(100, 16_000, "Hz")
                                .byDefault(16_000)
                                .assumed(),
                        number("cutOffMin", "Lowest cutoff", "For LowPass.")
                                .range(100, 16_000, "Hz")
                                .byDefault(1000),
                        flag("enableDirectivity", "Directivity", "Facing away takes treble away."),
                        share("directivityFactor", "Directivity factor", "How much facing matters.")
                                .byDefault(1),
                        flag("terrainEffects", "Terrain effects", "Hills between emitter and listener muffle it."))
                .build();
    }

    private static NodeType spatiality() {
        return NodeType.named(
                        Classes.SPATIALITY,
                        "Spatiality",
                        Category.SPACE,
                        "How far a Shader pans: 0 not at all, 1 fully.")
                .in(GraphKind.PROJECT, "spatialities")
                .code(28, 5)
                .ports(out(PortKind.SPATIALITY))
                .portRule(PortRules.when(
                        "SpatialFactorSource",
                        "Signal",
                        Port.input(0, "Factor", PortKind.SIGNAL).replacing("spatialFactor")))
                .attributes(
                        choice(
                                "SpatialFactorSource",
                                "Source",
                                "Where the factor comes from.",
                                List.of("Value", "Curve", "Signal", "AzimuthCurve")),
                        share("spatialFactor", "Factor", "For Value.").standIn("1"),
                        curve("SFCurve", "Curve", "For Curve: the factor against metres."),
                        curve("Curve0", "Curve ahead", "For AzimuthCurve: an emitter ahead or behind."),
                        curve("Curve90", "Curve aside", "For AzimuthCurve: an emitter to one side.")
                                .assumed(),
                        kept("InnerCurvePoint", ValueKind.LIST),
                        kept("OuterCurvePoint", ValueKind.LIST))
                .build();
    }

    private static NodeType filter() {
        return NodeType.named(
                        Classes.FILTER,
                        "Filter",
                        Category.EFFECT,
                        "Applies one effect to each node whose DSP port it is wired to.")
                .in(GraphKind.PROJECT, "filters")
                .in(GraphKind.MIXER, "filters")
                .code(22, 5)
                .ports(Port.control(1, "Volume").assumed(), out(PortKind.DSP))
                .portRule(PortRules::effect)
                .attributes(
                        volume(30),
                        share("wetDry", "Wet", "0 is the sound as it came, 1 the effect alone.")
                                .byDefault(1)
                                .port(0),
                        effect("DSPObject", "Effect", "The effect and its settings."))
                .build();
    }

    private static NodeType filterChain() {
        return NodeType.named(Classes.FILTER_CHAIN, "FilterChain", Category.EFFECT, "Applies several Filters in turn.")
                .in(GraphKind.PROJECT, "filter_chain")
                .in(GraphKind.MIXER, "filter_chain")
                .code(23, 5)
                .ports(out(PortKind.DSP))
                .portRule(PortRules.numbered("ports", "Filter", PortKind.DSP))
                .attributes(integer("ports", "Ports", "How many Filters it takes.")
                        .range(2, 16, "")
                        .byDefault(2))
                .build();
    }

    private static NodeType signal() {
        return NodeType.named(
                        Classes.SIGNAL,
                        "Signal",
                        Category.CONTROL,
                        "Computes signals from those of the game, by a signal file.")
                .in(GraphKind.PROJECT, "signals")
                .in(GraphKind.MIXER, "Signals")
                .code(13, 0)
                .refersTo(GraphKind.SIGNAL)
                .portRule(PortRules::signal)
                .attributes(
                        kept("inputsport", ValueKind.ARRAY),
                        kept("outputsport", ValueKind.ARRAY),
                        kept("inputvalues", ValueKind.ARRAY),
                        kept("inputvaluesmin", ValueKind.ARRAY),
                        kept("inputvaluesmax", ValueKind.ARRAY),
                        kept("path", ValueKind.RESOURCE))
                .build();
    }

    private static NodeType constants() {
        return NodeType.named(Classes.CONSTANTS, "Constants", Category.CONTROL, "Gives fixed numbers as signals.")
                .in(GraphKind.PROJECT, "constants")
                .code(12, 5)
                .portRule(PortRules::constants)
                .attributes(
                        kept("Metadata", ValueKind.TEXT),
                        list("Constant values", "Values", "An output each.", Classes.CONSTANT))
                .build();
    }

    private static NodeType variable() {
        return NodeType.named(Classes.VARIABLE, "Variable", Category.CONTROL, "Gives an audio variable as a signal.")
                .in(GraphKind.PROJECT, "vars")
                .in(GraphKind.MIXER, "vars")
                .code(30, 5)
                .ports(out(PortKind.SIGNAL))
                .attributes(
                        variableName("The audio variable to read."),
                        variableFile(),
                        curve("curve", "Curve", "Maps the variable to the output; with no points, it passes."))
                .build();
    }
}
