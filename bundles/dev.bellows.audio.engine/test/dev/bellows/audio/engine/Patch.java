package dev.bellows.audio.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.sample.WavWriter;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a small audio project or mixer, with its samples and signals, into a mod folder. */
public final class Patch {
    private static final Map<String, String> SECTIONS = Map.ofEntries(
            Map.entry("BankLocal", "banks_local"),
            Map.entry("Bus", "buses"),
            Map.entry("Novelty", "buses"),
            Map.entry("Switch", "switches"),
            Map.entry("Playlist", "playlist"),
            Map.entry("Frequency", "frequency"),
            Map.entry("Spatiality", "spatialities"),
            Map.entry("FilterChain", "filter_chain"),
            Map.entry("Variable", "vars"),
            Map.entry("Replacer", "replacer"),
            Map.entry("AuxOut", "auxOuts"),
            Map.entry("AuxSelector", "auxSelectors"),
            Map.entry("ACP", "acps"),
            Map.entry("OBus", "Mixers"),
            Map.entry("OBusInOut", "bus_inout"),
            Map.entry("OBusOut", "bus_out"),
            Map.entry("ODucker", "Duckers"));

    /** A node, seen from one of its outputs. */
    public record Part(int id, String kind, List<String> lines, Map<Integer, List<Part>> wires, int output) {
        public Part on(int port, Part... sources) {
            wires.computeIfAbsent(port, _ -> new ArrayList<>()).addAll(List.of(sources));
            return this;
        }

        public Part in(Part... sources) {
            return on(64, sources);
        }

        public Part branch(String name, Part... sources) {
            return on(Port.idOfBranch(name), sources);
        }

        public Part with(String... more) {
            lines.addAll(List.of(more));
            return this;
        }

        public Part out(int port) {
            return new Part(id, kind, lines, wires, port);
        }

        String text() {
            StringBuilder text = new StringBuilder(kind + "Class ");
            lines.stream().filter(line -> line.startsWith(":")).forEach(text::append);
            text.append(" {\nid ").append(id).append('\n');
            lines.stream().filter(line -> !line.startsWith(":")).forEach(line -> text.append(line + "\n"));
            text.append("ins {\n");
            wires.forEach((port, sources) -> {
                text.append("ConnectionsClass {\nid " + port + "\nlinks {\n");
                sources.forEach(s -> text.append("ConnectionClass {\nid " + s.id + "\nport " + s.output + "\n}\n"));
                text.append("}\n}\n");
            });
            return text + "}\n}\n";
        }
    }

    private final Path folder;
    private final List<Part> parts = new ArrayList<>();
    private final List<String> rootLines = new ArrayList<>();
    private final EventCompiler compiler = new EventCompiler();

    public Patch(Path folder) {
        this.folder = folder;
        file("addon.gproj", "GameProject {\n ID \"Test\"\n}\n");
    }

    /** Adds a node of a class, given without its ending. A line that starts with a colon names its preset. */
    public Part node(String kind, String... lines) {
        parts.add(new Part(1000 + parts.size(), kind, new ArrayList<>(List.of(lines)), new LinkedHashMap<>(), 65));
        return parts.getLast();
    }

    public void root(String line) {
        rootLines.add(line);
    }

    public Part sound(Part... inputs) {
        return node("Sound", "name \"SOUND_" + parts.size() + "\"").in(inputs);
    }

    public Part tone(double hertz, String... lines) {
        return node("Generator", "frequency " + hertz).with(lines);
    }

    /** A constant level, which shows every gain exactly. */
    public Part level(double value, String... lines) {
        return node("Generator", "function One", "volume_dB " + 20 * Math.log10(value))
                .with(lines);
    }

    public Part constant(double value) {
        return node(
                        "Constant",
                        block("\"Constant values\"", block("IOPConstantsValueClass", "Value " + value, "Port 1")))
                .out(1);
    }

    /** A Signal node that passes on the game's signal of this name. */
    public Part signal(String name) {
        return signalFrom(name, block("IOPItemInputClass", "id 1", "name \"" + name + "\""));
    }

    /** A Signal node whose output is a source node with the id 1. */
    public Part signalFrom(String name, String source) {
        String output = block("IOPItemOutputClass", "id 2", "name \"Out\"", "input 1");
        file(name + ".sig", block("AudioSignalResClass", block("Inputs", source), block("Outputs", output)));
        return node("Signal", "res \"" + name + ".sig\"").out(2);
    }

    public Part bank(String... files) {
        String[] samples = IntStream.range(0, files.length)
                .mapToObj(i -> block("AudioBankSampleClass Sample", "Filename \"" + files[i] + "\"", "Index " + i))
                .toArray(String[]::new);
        return node("BankLocal", block("Samples", samples));
    }

    public Part filter(String effect, String... lines) {
        return node("Filter", block("DSPObject " + effect + "DSPTypeClass dsp", lines));
    }

    public static String block(String head, String... lines) {
        return head + " {\n" + String.join("\n", lines) + "\n}";
    }

    public static String range(String name, double min, double max, String... more) {
        return block("PortClass " + name, "min " + min, "max " + max, String.join("\n", more));
    }

    /** A curve through pairs of x and y. */
    public static String curve(String key, double... points) {
        return block(
                key,
                IntStream.range(0, points.length / 2)
                        .mapToObj(
                                i -> block("CurvePoint \"" + i + "\"", "X " + points[2 * i], "Y " + points[2 * i + 1]))
                        .toArray(String[]::new));
    }

    /** Writes a float WAV file with one formula of the frame for each channel, and returns its name. */
    public String wav(String name, int rate, int frames, IntToDoubleFunction... channels) {
        float[][] audio = new float[channels.length][frames];
        for (int channel = 0; channel < audio.length; channel++) {
            for (int i = 0; i < frames; i++) {
                audio[channel][i] = (float) channels[channel].applyAsDouble(i);
            }
        }
        try (FileChannel file =
                FileChannel.open(folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            WavWriter writer = new WavWriter(file, rate, audio.length, 32);
            writer.write(audio, frames);
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return name;
    }

    public Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path save(String name) {
        Map<String, String> sections = new LinkedHashMap<>();
        for (Part part : parts) {
            String section = SECTIONS.getOrDefault(part.kind(), part.kind().toLowerCase(Locale.ROOT) + "s");
            sections.merge(section, part.text(), String::concat);
        }
        List<String> lines = new ArrayList<>(rootLines);
        sections.forEach((section, nodes) -> lines.add(block(section, nodes)));
        String root = name.endsWith(".afm") ? "AudioOutputStateResClass" : "AudioClass";
        return file(name, block(root, lines.toArray(String[]::new)));
    }

    public AudioGraph graph() {
        AudioGraph graph = open(save("Test.acp"));
        assertEquals(List.of(), graph.faults());
        return graph;
    }

    public static AudioGraph open(Path file) {
        try {
            return AudioLibrary.open(Project.open(file, ProjectOptions.ISOLATED), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public EventPlan plan(Part part) {
        return plan(part, Supplies.NONE);
    }

    public EventPlan plan(Part part, Supplies supplies) {
        return plan(graph(), part, supplies);
    }

    public EventPlan plan(AudioGraph graph, Part part, Supplies supplies) {
        return compiler.prepare(graph, graph.node(part.id()).orElseThrow(), supplies);
    }

    public Heard render(Part part) {
        return render(part, new Scene());
    }

    public Heard render(Part part, Scene scene) {
        return Heard.of(new OfflineRender(plan(part), scene, 0));
    }

    public Heard render(Part part, String signal, double value) {
        Scene scene = new Scene();
        scene.set(signal, value);
        return render(part, scene);
    }

    public Heard renderAt(Part part, double distance, double azimuth) {
        Scene scene = new Scene();
        scene.place(distance, azimuth);
        return render(part, scene);
    }
}
