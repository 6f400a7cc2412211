package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.vector;
import static dev.bellows.audio.catalogue.SharedAttributes.channels;
import static dev.bellows.audio.catalogue.SharedAttributes.fedVariable;
import static dev.bellows.audio.catalogue.SharedAttributes.variableFile;
import static dev.bellows.audio.catalogue.SharedAttributes.volume;

import java.util.List;

/** The nodes that only a mixer file has. */
final class MixerNodes {
    private static final Port AUDIO_IN = Port.input(Port.IN, "In", PortKind.AUDIO);
    private static final Port AUDIO_OUT = Port.output(Port.OUT, "Out", PortKind.AUDIO);

    private MixerNodes() {}

    static List<NodeType> all() {
        return List.of(
                bus(NodeType.named(
                                Classes.MIXER_INPUT, "Input", Category.SOURCE, "A group that projects send sounds to."))
                        .in(GraphKind.MIXER, "Mixers")
                        .code(7, 0)
                        .ports(AUDIO_IN.hidden(), AUDIO_OUT)
                        .attributes(
                                integer("limit", "Voice limit", "The most sounds that play in it; 0 is no limit."),
                                vector("color", "Colour", "Red, green, blue and opacity.", "1 1 1 1"))
                        .build(),
                bus(NodeType.named(Classes.SUBMIX, "Submix", Category.ROUTING, "Mixes groups, to treat them as one."))
                        .in(GraphKind.MIXER, "bus_inout")
                        .code(32, 0)
                        .ports(AUDIO_IN, AUDIO_OUT)
                        .build(),
                bus(NodeType.named(Classes.MIXER_OUTPUT, "Output", Category.OUTPUT, "What reaches the speakers."))
                        .in(GraphKind.MIXER, "bus_out")
                        .code(31, 0)
                        .ports(AUDIO_IN)
                        .build(),
                ducker());
    }

    /** The oldest files use one class in all three roles, so the three share their keys. */
    private static NodeType.Builder bus(NodeType.Builder type) {
        List<String> sliders = List.of("SFX", "Voice", "Dialog", "Music", "UI", "Internal", "LFE");
        return type.ports(
                        Port.control(0, "Volume"),
                        Port.input(1, "DSP", PortKind.DSP).hidden(),
                        Port.input(2, "Ducker", PortKind.DUCKER).takingMany().hidden())
                .attributes(
                        volume(60),
                        channels(),
                        fedVariable(),
                        variableFile(),
                        choice(
                                        "type",
                                        "Role",
                                        "Whether it is an input, an output or between them.",
                                        List.of("InOut", "In", "Out"))
                                .internal(),
                        choice("master", "Slider", "The player's volume setting that applies.", sliders));
    }

    private static NodeType ducker() {
        return NodeType.named(Classes.DUCKER, "Ducker", Category.EFFECT, "Turns a submix down while another is loud.")
                .in(GraphKind.MIXER, "Duckers")
                .code(26, 0)
                .ports(Port.input(Port.IN, "Side chain", PortKind.AUDIO), Port.output(Port.OUT, "Out", PortKind.DUCKER))
                .attributes(
                        number("thresholdMin", "Lower threshold", "The level at which ducking begins.")
                                .unit("dB")
                                .byDefault(-50),
                        number("thresholdMax", "Upper threshold", "The level at which ducking is complete.")
                                .unit("dB")
                                .byDefault(-10),
                        number("maxGainReduction", "Reduction", "The gain of complete ducking.")
                                .unit("dB")
                                .byDefault(-6),
                        number("attack", "Attack", "How long it takes to duck.")
                                .unit("ms")
                                .byDefault(10),
                        number("release", "Release", "How long it takes to recover.")
                                .unit("ms")
                                .byDefault(100))
                .build();
    }
}
