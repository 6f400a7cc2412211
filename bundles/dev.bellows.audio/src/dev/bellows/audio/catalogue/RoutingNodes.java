package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.flag;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.kept;
import static dev.bellows.audio.catalogue.AttributeType.millis;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.resource;
import static dev.bellows.audio.catalogue.AttributeType.share;
import static dev.bellows.audio.catalogue.AttributeType.text;
import static dev.bellows.audio.catalogue.AttributeType.vector;
import static dev.bellows.audio.catalogue.SharedAttributes.RESAMPLERS;
import static dev.bellows.audio.catalogue.SharedAttributes.branches;
import static dev.bellows.audio.catalogue.SharedAttributes.channels;
import static dev.bellows.audio.catalogue.SharedAttributes.fedVariable;
import static dev.bellows.audio.catalogue.SharedAttributes.sampleRate;
import static dev.bellows.audio.catalogue.SharedAttributes.variableFile;
import static dev.bellows.audio.catalogue.SharedAttributes.volume;

import java.util.List;

/** The nodes of a project that sound passes through, or ends in. */
final class RoutingNodes {
    private static final Port AUDIO_IN = Port.input(Port.IN, "In", PortKind.AUDIO);
    private static final Port AUDIO_OUT = Port.output(Port.OUT, "Out", PortKind.AUDIO);
    private static final Port CONTROL = Port.input(0, "Control", PortKind.SIGNAL);

    private RoutingNodes() {}

    static List<NodeType> all() {
        return List.of(
                bus(), selector(), crossfader(), playlist(), shader(), sound(), auxOut(), auxSelector(), mixer());
    }

    private static Port dsp(int id) {
        return Port.input(id, "DSP", PortKind.DSP).hidden();
    }

    private static NodeType bus() {
        return NodeType.named(Classes.BUS, "Bus", Category.ROUTING, "Mixes its inputs into one.")
                .in(GraphKind.PROJECT, "buses")
                .code(7, 7)
                .ports(AUDIO_IN, Port.control(0, "Volume"), dsp(1), AUDIO_OUT)
                .portRule(PortRules::channelVolumes)
                .attributes(
                        text("varLocName", "Local variable", "A variable of the entity that it feeds."),
                        resource("varLocalResource", "Local variables file", "The config that declares it.", "conf"),
                        channels(),
                        sampleRate(),
                        choice("resampler", "Resampler", "Point is roughest, FIR_8 cleanest.", RESAMPLERS),
                        flag(
                                "channelVolume",
                                "Channel volume",
                                "Adds a volume port for each channel. Needs a set number of channels."),
                        volume(12),
                        flag("enableLimitation", "Limit sources", "Mutes the quietest inputs beyond the limit."),
                        integer("sourceLimit", "Source limit", "The most inputs that sound together.")
                                .range(1, 255, "")
                                .byDefault(1)
                                .assumed(),
                        choice(
                                        "sourceLimitType",
                                        "Limit type",
                                        "Judged once at the start, or all the time.",
                                        List.of("Static", "Dynamic"))
                                .assumed(),
                        flag("volumeCompensation", "Compensation", "The inputs that remain make up for the muted ones.")
                                .assumed(),
                        fedVariable().assumed(),
                        variableFile().assumed())
                .build();
    }

    private static NodeType selector() {
        return NodeType.named(
                        Classes.SELECTOR,
                        "Selector",
                        Category.ROUTING,
                        "Plays the branch that a signal picks when the sound starts.")
                .in(GraphKind.PROJECT, "selectors")
                .code(6, 5)
                .ports(CONTROL, AUDIO_OUT)
                .portRule(PortRules::branches)
                .attributes(branches("An input, and its range of the signal, each."))
                .build();
    }

    private static NodeType crossfader() {
        return NodeType.named(
                        Classes.SWITCH,
                        "Switch",
                        Category.ROUTING,
                        "Plays the branch that a signal picks, and follows it while playing.")
                .in(GraphKind.PROJECT, "switches")
                .code(33, 5)
                .assumed()
                .ports(CONTROL.assumed(), AUDIO_OUT)
                .portRule(PortRules::branches)
                .attributes(
                        number("CrossfadeTime", "Crossfade", "How long a change of branch takes.")
                                .range(100, 100_000, "ms")
                                .byDefault(100)
                                .assumed(),
                        branches("An input, and its range of the signal, each.").assumed())
                .build();
    }

    private static NodeType playlist() {
        return NodeType.named(Classes.PLAYLIST, "Playlist", Category.ROUTING, "Plays its inputs one after another.")
                .in(GraphKind.PROJECT, "playlist")
                .code(24, 5)
                .ports(AUDIO_OUT)
                .portRule(PortRules.numbered("portsCount", "In", PortKind.AUDIO))
                .attributes(integer("portsCount", "Ports", "How many inputs it has.")
                        .range(1, 16, "")
                        .byDefault(2))
                .build();
    }

    private static NodeType shader() {
        return NodeType.named(
                        Classes.SHADER,
                        "Shader",
                        Category.SPACE,
                        "Places a sound: pans, fades and dulls it by direction and distance.")
                .in(GraphKind.PROJECT, "shaders")
                .code(18, 5)
                .ports(
                        AUDIO_IN,
                        Port.input(0, "Spatiality", PortKind.SPATIALITY),
                        Port.input(1, "Amplitude", PortKind.AMPLITUDE),
                        Port.input(2, "Frequency", PortKind.FREQUENCY),
                        Port.control(3, "Azimuth").assumed(),
                        dsp(4),
                        AUDIO_OUT)
                .attributes(
                        kept("Enable", ValueKind.FLAG),
                        kept("Position", ValueKind.VECTOR),
                        kept("Rotation", ValueKind.VECTOR),
                        flag("ReversePanning", "Reverse panning", "Swaps left and right.")
                                .assumed(),
                        flag("ITD", "ITD", "On headphones, delays the ear that is farther away.")
                                .byDefault(1))
                .build();
    }

    private static NodeType sound() {
        return NodeType.named(
                        Classes.SOUND,
                        "Sound",
                        Category.OUTPUT,
                        "A sound event. Its name is what scripts and prefabs play.")
                .in(GraphKind.PROJECT, "sounds")
                .code(9, 5)
                .ports(
                        AUDIO_IN,
                        Port.control(0, "Trigger"),
                        Port.control(1, "Volume"),
                        dsp(2),
                        Port.input(3, "Master", PortKind.MASTER).takingMany().hidden(),
                        Port.control(6, "Priority").assumed(),
                        Port.output(Port.OUT, "Out", PortKind.MIX),
                        Port.output(4, "Slave", PortKind.MASTER).hidden(),
                        Port.output(5, "Aux", PortKind.AUX).hidden())
                .attributes(
                        fedVariable(),
                        variableFile(),
                        volume(60),
                        integer("priority", "Priority", "When too many play, the lowest are ended first.")
                                .range(0, 100, "")
                                .byDefault(50),
                        kept("outState", ValueKind.INTEGER),
                        kept("outStatePort", ValueKind.INTEGER),
                        millis("delayTime", "Delay", "A wait before it plays."),
                        millis(
                                "eventNoRepeatTimeMSec",
                                "No repeat time",
                                "The event is ignored for this long after it starts."),
                        flag("noInAudible", "Skip inaudible", "It does not start when it would not be heard.")
                                .byDefault(1),
                        flag(
                                "bypassVolumeTest",
                                "Bypass volume test",
                                "Being quiet does not get it ended when too many play."),
                        flag(
                                "speedOfSoundSimulation",
                                "Speed of sound",
                                "It starts later by the time that sound takes to arrive."),
                        flag("terrainEffects", "Terrain effects", "Hills between emitter and listener muffle it."),
                        choice(
                                "transformation",
                                "Position",
                                "What it takes its position from.",
                                List.of("Entity", "Bone", "Offset")),
                        text("boneName", "Bone", "The bone that it sits on."),
                        text("offsetName", "Sound point", "The sound point that it sits on."),
                        vector("offset", "Offset", "Its place relative to the entity.", "0 0 0")
                                .unit("m"),
                        flag("static", "Static", "It stays where it started."))
                .attributes(triggersAndVolumes())
                .build();
    }

    private static AttributeType.Builder[] triggersAndVolumes() {
        return new AttributeType.Builder[] {
            choice("type", "Trigger type", "What the Trigger signal does.", List.of("Continuous", "One shot", "Timer")),
            number("threshold", "Threshold", "A one shot fires when the signal rises above this."),
            number("reset", "Reset", "It can fire again once the signal has fallen below this."),
            number("time", "Timer period", "The period of a timer; 0 never fires.")
                    .unit("ms")
                    .assumed(),
            choice(
                    "eventType",
                    "Slave type",
                    "How it follows its master.",
                    List.of("Start - Stop", "OnStart - Start", "OnStart - Stop")),
            choice(
                            "Type",
                            "Bounding volume",
                            "It sounds from the point of this shape nearest the listener.",
                            List.of("None", "Sphere", "Box", "Cylinder"))
                    .assumed(),
            number("Radius", "Radius", "Of a sphere or a cylinder.")
                    .unit("m")
                    .byDefault(1)
                    .assumed(),
            vector("Scale", "Size", "Of a box; a cylinder takes its height from it.", "1 1 1")
                    .unit("m")
                    .assumed()
        };
    }

    private static NodeType auxOut() {
        return NodeType.named(
                        Classes.AUX_OUT,
                        "AuxOut",
                        Category.OUTPUT,
                        "Sends a copy of sounds to another input of the mixer, such as a reverb.")
                .in(GraphKind.PROJECT, "auxOuts")
                .code(29, 5)
                .ports(
                        Port.input(0, "Sound", PortKind.AUX),
                        Port.control(1, "Volume").assumed(),
                        dsp(3).assumed(),
                        Port.output(Port.OUT, "Out", PortKind.MIX))
                .attributes(
                        number("Volume", "Volume", "The level of the copy.")
                                .range(-60, 60, "dB")
                                .assumed(),
                        share("MonoMix", "Mono mix", "How far the copy is folded to mono.")
                                .port(2)
                                .assumed(),
                        kept("OSPort", ValueKind.INTEGER))
                .build();
    }

    private static NodeType auxSelector() {
        return NodeType.named(
                        Classes.AUX_SELECTOR,
                        "AuxSelector",
                        Category.OUTPUT,
                        "Sends a sound to the input of the mixer that a signal picks.")
                .in(GraphKind.PROJECT, "auxSelectors")
                .code(34, 5)
                .ports(Port.input(2, "Sound", PortKind.MIX), CONTROL)
                .portRule(PortRules::auxBranches)
                .attributes(branches("An output, and its range of the signal, each.")
                        .assumed())
                .build();
    }

    private static NodeType mixer() {
        return NodeType.named(
                        Classes.MIXER,
                        "Mixer",
                        Category.OUTPUT,
                        "Where sounds end: each input is a group of a mixer file.")
                .in(GraphKind.PROJECT, "mixers")
                .code(11, 4)
                .refersTo(GraphKind.MIXER)
                .portRule(PortRules::mixer)
                .attributes(
                        kept("path", ValueKind.RESOURCE),
                        kept("inputs", ValueKind.ARRAY),
                        kept("visiblePorts", ValueKind.ARRAY))
                .build();
    }
}
