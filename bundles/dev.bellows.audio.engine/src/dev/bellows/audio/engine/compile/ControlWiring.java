package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.engine.plan.ControlPlan;
import dev.bellows.audio.engine.plan.ControlPlan.Control;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.SignalFunction;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.plan.Variable;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.signal.SignalProgram;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.core.io.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Follows signal wires back from the ports that are played, and gives each output that they come from a slot. */
final class ControlWiring {
    /** The input that the game feeds with the listener's distance. */
    private static final String DISTANCE = "Distance";

    private static final String RANDOM = "IOPInputRandomClass";

    private record Key(NodeRef node, int port) {}

    private final List<Double> initial = new ArrayList<>();
    private final List<Control> steps = new ArrayList<>();
    private final Map<Key, Integer> slots = new LinkedHashMap<>();
    private final Set<NodeRef> computed = new HashSet<>();
    private final Set<NodeRef> path = new HashSet<>();
    private final Set<String> dials = new LinkedHashSet<>();

    /** The slots that are drawn anew in every frame. */
    private final Set<Integer> flickering = new HashSet<>();

    ControlPlan plan() {
        List<ControlPlan.Outlet> outlets = slots.entrySet().stream()
                .map(slot -> new ControlPlan.Outlet(
                        slot.getKey().node(), slot.getKey().port(), slot.getValue()))
                .toList();
        return new ControlPlan(List.copyOf(initial), List.copyOf(steps), outlets);
    }

    /** The names of the dials that are read. */
    List<String> dials() {
        return List.copyOf(dials);
    }

    /** An attribute of a node, with the port that the catalogue gives it. */
    Setting setting(Site site, String key) {
        double value = site.number(key);
        return site.attribute(key).map(type -> setting(site, type, value)).orElse(Setting.fixed(value));
    }

    Setting setting(Site site, AttributeType type, double value) {
        return new Setting(value, type.port() < 0 ? Step.UNWIRED : port(site, type.port(), Neutral.of(type, value)));
    }

    int port(Site site, int port, double neutral) {
        return port(site, port, Neutral.around(neutral));
    }

    /** The slot that an input port reads, or {@link Step#UNWIRED}. */
    int port(Site site, int port, Neutral neutral) {
        int slot = Step.UNWIRED;
        for (Site.End end : site.sources(port)) {
            boolean isSignal = Stream.of(Classes.SIGNAL, Classes.CONSTANTS, Classes.VARIABLE)
                    .anyMatch(end.site()::is);
            if (isSignal && slot == Step.UNWIRED) {
                slot = output(
                        end, neutral, portName(site, port) + " of " + site.ref().label());
            } else {
                site.refuse(end, port);
            }
        }
        if (slot == Step.UNWIRED || !isHeld(site, port, slot)) {
            return slot;
        }
        int held = newSlot(Double.NaN);
        steps.add(new ControlPlan.Hold(held, slot));
        return held;
    }

    private static String portName(Site site, int port) {
        return site.graph().ports(site.node()).input(port).map(Port::name).orElse("port " + port);
    }

    /** A random number is taken once, unless the port is marked as updating or is there to be watched. */
    private boolean isHeld(Site site, int port, int slot) {
        if (site.flag("Disable updating")) {
            return true;
        }
        boolean watched = site.is(Classes.SIGNAL) || (port == 0 && (site.is(Classes.SOUND) || site.is(Classes.SWITCH)));
        if (watched || !flickering.contains(slot)) {
            return false;
        }
        NodePorts ports = site.graph().ports(site.node());
        return ports.input(port).filter(ports::isUpdating).isEmpty();
    }

    /** A slot that has no value until the user sets a dial. */
    int standIn(Site site, Dial dial) {
        return read(site, dial, Step.UNWIRED, Double.NaN);
    }

    private int read(Site site, Dial dial, int wired, double unset) {
        site.compilation().offer(dial);
        dials.add(dial.name());
        int slot = newSlot(Double.NaN);
        steps.add(new ControlPlan.ReadDial(slot, wired, dial.name(), unset));
        return slot;
    }

    private int newSlot(double value) {
        initial.add(value);
        return initial.size() - 1;
    }

    static Optional<Values> constantAt(Site.End end) {
        return end.site().values().items("Constant values").stream()
                .filter(entry -> entry.integer("Port") == end.port())
                .findFirst();
    }

    private int output(Site.End end, Neutral neutral, String purpose) {
        Site site = end.site().used();
        if (path.contains(site.ref()) || path.size() >= Limits.NESTING) {
            site.lacks(Lack.Kind.OTHER, "its own output", "is wired back into it, and is left out there");
            return Step.UNWIRED;
        }
        if (site.is(Classes.SIGNAL) && computed.add(site.ref())) {
            path.add(site.ref());
            site.referenced().ifPresentOrElse(file -> compute(site, file), () -> imitate(site));
            path.remove(site.ref());
        }
        Key key = new Key(site.ref(), end.port());
        Integer known = slots.get(key);
        if (known != null) {
            return known;
        }
        int slot;
        if (site.is(Classes.VARIABLE)) {
            slot = variable(Variables.readBy(site), site.values().curve("curve")::at);
        } else if (constantAt(end).isPresent()) {
            slot = newSlot(constantAt(end).orElseThrow().number("Value"));
        } else {
            slot = absent(end, neutral, purpose);
        }
        slots.put(key, slot);
        return slot;
    }

    private int variable(Variable variable, DoubleUnaryOperator curve) {
        int slot = newSlot(Double.NaN);
        dials.add(variable.name());
        steps.add(new ControlPlan.ReadVariable(slot, variable, curve));
        return slot;
    }

    private int absent(Site.End end, Neutral neutral, String purpose) {
        Site site = end.site();
        if (site.is(Classes.CONSTANTS) || site.referenced().isPresent()) {
            site.lacks(
                    Lack.Kind.OTHER, "output " + end.port(), "is wired but does not exist; stand-in: a neutral value");
        }
        String reference = site.values().text("res");
        long users = site.graph().nodes(Classes.SIGNAL).stream()
                .filter(node -> site.graph().values(node).text("res").equals(reference))
                .count();
        String name =
                Site.stem(reference) + (users == 1 ? "" : "@" + site.node().getId()) + "." + end.port();
        return standIn(
                site, new Dial(name, Dial.Kind.STAND_IN, neutral.value(), neutral.min(), neutral.max(), purpose));
    }

    private void imitate(Site site) {
        EngineLoops.recognise(site).ifPresent(loops -> {
            int input = read(site, loops.dial(), Step.UNWIRED, loops.dial().initial());
            addComputation(site, loops, List.of(input), loops.outputPorts());
            String explanation =
                    "is absent; stand-in: a crossfade of its engine loops by the signal " + EngineLoops.DIAL;
            site.graph()
                    .standIns(site.node())
                    .forEach(absent -> site.compilation()
                            .revise(new Lack(site.ref(), Lack.Kind.SIGNAL, absent.name(), explanation)));
        });
    }

    private void compute(Site site, AudioGraph file) {
        SignalProgram program = SignalProgram.compile(file);
        program.warnings().forEach(warning -> site.lacks(Lack.Kind.OTHER, "part of its file", "is amiss: " + warning));
        file.nodes().forEach(node -> file.standIns(node).forEach(absent -> Shortcomings.note(site, absent)));
        List<Integer> inputs = new ArrayList<>();
        program.inputs().forEach(input -> inputs.add(input(site, input)));
        program.variables()
                .forEach(read -> inputs.add(variable(Variables.read(site, read.name(), read.declaration()), x -> x)));
        List<Integer> ports =
                program.outputs().stream().map(SignalProgram.Output::id).toList();
        List<Integer> outputs = addComputation(site, new SignalFile(program), inputs, ports);
        boolean draws = file.nodes(RANDOM).stream()
                .anyMatch(node -> !file.values(node).text("UpdateRate").equals("Once"));
        if (draws || inputs.stream().anyMatch(flickering::contains)) {
            flickering.addAll(outputs);
        }
    }

    private List<Integer> addComputation(
            Site site, SignalFunction function, List<Integer> inputs, List<Integer> ports) {
        List<Integer> outputs = ports.stream().map(_ -> newSlot(Double.NaN)).toList();
        for (int i = 0; i < ports.size(); i++) {
            slots.putIfAbsent(new Key(site.ref(), ports.get(i)), outputs.get(i));
        }
        steps.add(new ControlPlan.Compute(site.ref(), function, List.copyOf(inputs), outputs));
        return outputs;
    }

    /** A wire beats the game's signal of the same name, which beats the value that the editor stored for previews. */
    private int input(Site site, SignalProgram.Input input) {
        double value = stored(site, input, "inputvalues", input.value());
        double min = Math.min(value, stored(site, input, "inputvaluesmin", input.min()));
        double max = Math.max(value, stored(site, input, "inputvaluesmax", input.max()));
        int wired = port(site, input.id(), new Neutral(value, min, max));
        if (wired != Step.UNWIRED) {
            int slot = newSlot(Double.NaN);
            steps.add(new ControlPlan.ReadDial(slot, wired, input.name(), value));
            if (flickering.contains(wired)) {
                flickering.add(slot);
            }
            return slot;
        }
        if (input.name().equals(DISTANCE)) {
            String purpose = "the listener's distance, which it follows until it is set";
            site.compilation()
                    .offer(new Dial(DISTANCE, Dial.Kind.SIGNAL, Scene.USUAL_DISTANCE, 0, Math.max(max, 100), purpose));
            int slot = newSlot(Double.NaN);
            steps.add(new ControlPlan.ReadDistance(slot, DISTANCE));
            return slot;
        }
        Dial dial = new Dial(
                input.name(),
                Dial.Kind.SIGNAL,
                value,
                min,
                max,
                "input of " + site.ref().label());
        return read(site, dial, Step.UNWIRED, value);
    }

    private static double stored(Site site, SignalProgram.Input input, String key, double otherwise) {
        double[] ports = site.values().numbers("inputsport");
        double[] values = site.values().numbers(key);
        for (int i = 0; i < Math.min(ports.length, values.length); i++) {
            if (ports[i] == input.id()) {
                return values[i];
            }
        }
        return otherwise;
    }
}
