package dev.bellows.cli.audio;

import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.EventName;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.cli.graph.SignalSetting;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code play} and {@code render} share: the event, and the signals and positions to play it with. */
final class Audition {
    private static final double LONGEST_SECONDS = 86_400;
    private static final int NAMES_SHOWN = 20;

    /** An event that is ready to play, in its scene. */
    record Prepared(EventPlan plan, Scene scene, Warnings warnings) {}

    @Mixin
    AudioProject project = new AudioProject();

    @Parameters(index = "1", paramLabel = "EVENT", description = "The name of a Sound, or the id of any audio node.")
    String event = "";

    @Option(
            names = "--signal",
            paramLabel = "NAME=VALUE",
            description = "Sets a signal, a variable or a stand-in; 'audio list --signals' names them. "
                    + "NAME=FROM..TO sweeps it over --seconds.")
    List<String> signals = new ArrayList<>();

    @Option(names = "--distance", paramLabel = "METRES", description = "From listener to emitter; 1 unless given.")
    double distance = Scene.USUAL_DISTANCE;

    @Option(names = "--azimuth", paramLabel = "DEGREES", description = "Of the emitter, counter-clockwise from ahead.")
    double azimuth;

    @Option(names = "--facing", paramLabel = "DEGREES", description = "Turns the emitter away from the listener.")
    double facing;

    @Option(names = "--headphones", description = "The game's headphones mode, which delays the far ear.")
    boolean headphones;

    @Option(names = "--stream", paramLabel = "FILE", description = "A sound file for Stream nodes to play.")
    @Nullable
    Path stream;

    @Option(names = "--seed", paramLabel = "N", description = "Decides all that is random.")
    @Nullable
    Long seed;

    @Option(names = "--seconds", paramLabel = "S", description = "How long; otherwise until the sound has ended.")
    @Nullable
    Double seconds;

    private List<SignalSetting> settings = List.of();

    OptionalDouble seconds() {
        Double given = seconds;
        return given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
    }

    long seedOr(long otherwise) {
        Long given = seed;
        return given == null ? otherwise : given;
    }

    /** Compiles the event and prints what it lacks. Empty when the file has errors, which are printed. */
    Optional<Prepared> prepare(Terminal terminal) {
        validate();
        settings = signals.stream()
                .map(argument -> SignalSetting.parse("--signal", argument))
                .toList();
        return project.read(terminal).map(graph -> prepare(terminal, graph));
    }

    private void validate() {
        if (!(distance >= 0 && distance <= 1e9)) {
            throw new CannotRunException("--distance takes metres from 0 up, not " + distance);
        }
        if (!Double.isFinite(azimuth + facing)) {
            throw new CannotRunException("--azimuth and --facing take a number of degrees");
        }
        double length = seconds().orElse(1);
        if (!(length > 0 && length <= LONGEST_SECONDS)) {
            throw new CannotRunException("--seconds takes more than 0 and at most 86400, not " + length);
        }
    }

    private Prepared prepare(Terminal terminal, AudioGraph graph) {
        Map<String, Double> values = new TreeMap<>();
        settings.forEach(setting -> values.put(setting.name(), setting.from()));
        EventPlan plan = compile(graph, new Supplies(values, Optional.ofNullable(stream)));
        Warnings warnings = new Warnings(
                terminal, project.file, graph, plan.sounds().getFirst().node());
        plan.lacks().forEach(warnings::lack);
        if (!plan.hasSource() && plan.lacks().stream().anyMatch(Lack::silences)) {
            terminal.out().flush();
            boolean absent =
                    plan.lacks().stream().anyMatch(lack -> lack.kind() == Lack.Kind.SAMPLE && lack.isPlainAbsence());
            throw new CannotRunException(plan.name() + " has nothing to play"
                    + (absent
                            ? ": it lacks all its samples; --game or --with says where the game's or a dependency's are"
                            : ""));
        }
        settings.forEach(setting -> check(setting, plan, warnings));
        Scene scene = new Scene();
        values.forEach(scene::set);
        scene.place(distance, azimuth, facing);
        scene.useHeadphones(headphones);
        return new Prepared(plan, scene, warnings);
    }

    private EventPlan compile(AudioGraph graph, Supplies supplies) {
        EventCompiler compiler = new EventCompiler();
        List<EventName> events = EventCompiler.events(graph);
        Optional<EventName> named = events.stream()
                .filter(candidate -> candidate.name().equals(event))
                .findFirst()
                .or(() -> events.stream()
                        .filter(candidate -> candidate.name().equalsIgnoreCase(event))
                        .findFirst());
        if (named.isPresent()) {
            return compiler.prepare(graph, named.get(), supplies);
        }
        return graph.nodes().stream()
                .filter(node -> EventCompiler.isAudible(node)
                        && String.valueOf(node.getId()).equals(event))
                .findFirst()
                .map(node -> compiler.prepare(graph, node, supplies))
                .orElseThrow(() -> new CannotRunException(project.file + " has no event '" + event + "'; it has "
                        + some(events.stream().map(EventName::name).toList())));
    }

    private static void check(SignalSetting setting, EventPlan plan, Warnings warnings) {
        Optional<Dial> dial = plan.dials().stream()
                .filter(known -> known.name().equals(setting.name()))
                .findFirst();
        if (dial.isEmpty()) {
            warnings.playback(plan.name() + " reads no signal '" + setting.name() + "'; it reads "
                    + some(plan.dials().stream().map(Dial::name).toList()));
        } else if (setting.isSweep() && dial.get().kind() == Dial.Kind.PRESET) {
            warnings.playback(setting.name() + " is part of a preset and cannot be swept; it keeps its first value");
        }
    }

    private static String some(List<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return names.isEmpty() ? "none" : shown + (names.size() > NAMES_SHOWN ? " and more" : "");
    }

    boolean sweeps() {
        return settings.stream().anyMatch(SignalSetting::isSweep);
    }

    /** Sets the swept signals for a time in seconds. */
    void sweep(Scene scene, double time) {
        double share = time / seconds().orElse(OfflineRender.ENDLESS_SECONDS);
        settings.stream()
                .filter(SignalSetting::isSweep)
                .forEach(setting -> scene.set(setting.name(), setting.at(share)));
    }
}
