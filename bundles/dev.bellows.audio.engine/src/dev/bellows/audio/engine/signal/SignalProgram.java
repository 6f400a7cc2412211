package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioVariable;
import dev.bellows.audio.graph.FlowOrder;
import dev.bellows.audio.graph.WrittenValue;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A signal graph, compiled. Immutable, and independent of the model that it was made from. */
public final class SignalProgram {
    /**
     * An Input node.
     *
     * @param id the node's, and so that of the port of a Signal node
     * @param value what it is until it is set; {@code min} and {@code max} bound a slider, not the signal
     */
    public record Input(int id, String name, boolean global, double value, double min, double max) {}

    /** An Output node. */
    public record Output(int id, String name) {}

    /**
     * A Variable node.
     *
     * @param declaration empty when its config is absent
     */
    public record Variable(int id, String name, Optional<AudioVariable> declaration) {
        /** What it is until it is set. */
        public double value() {
            return declaration.map(AudioVariable::value).orElse(0.0);
        }
    }

    record Step(int slot, Operation operation) {}

    private final List<Input> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Double> slots = new ArrayList<>();
    private final Map<Integer, Integer> slotOfId = new HashMap<>();
    private final boolean cyclic;

    private SignalProgram(AudioGraph graph) {
        Map<Node, Integer> slotOfNode = new HashMap<>();
        for (Node node : graph.nodes()) {
            slotOfNode.put(node, slots.size());
            slotOfId.putIfAbsent(node.getId(), slots.size());
            slots.add(declare(graph, node));
            for (WrittenValue value : WrittenValue.allOf(graph, node)) {
                value.objection()
                        .ifPresent(why -> warnings.add("'" + value.type().key() + "' of '" + graph.title(node) + "' "
                                + why + ", so its default counts"));
            }
        }
        FlowOrder order = new FlowOrder(graph.nodes());
        for (Node node : order.nodes()) {
            if (!node.getClassName().equals(Classes.SIGNAL_INPUT)
                    && !node.getClassName().equals(Classes.SIGNAL_VARIABLE)) {
                steps.add(new Step(
                        slotOfNode.get(node), operation(graph, node, new Operands(graph, node, slotOfNode, slots))));
            }
        }
        for (Link link : order.backLinks()) {
            warnings.add("'" + graph.title(link.getTarget()) + "' is part of a cycle, and reads the frame before");
        }
        for (Link link : graph.links()) {
            if (link.getSource() == null) {
                warnings.add("'" + graph.title(link.getTarget()) + "' has a link from node " + link.getSourceId()
                        + ", which does not exist");
            }
        }
        cyclic = !order.backLinks().isEmpty();
    }

    public static SignalProgram compile(AudioGraph signal) {
        return new SignalProgram(signal);
    }

    /** Lists a node that the outside sees, and gives the value that its slot starts with. */
    private double declare(AudioGraph graph, Node node) {
        Values values = graph.values(node);
        switch (node.getClassName()) {
            case Classes.SIGNAL_INPUT -> {
                inputs.add(new Input(
                        node.getId(),
                        values.name(),
                        values.flag("global"),
                        values.number("value"),
                        values.number("valueMin"),
                        values.number("valueMax")));
                return inputs.getLast().value();
            }
            case Classes.SIGNAL_VARIABLE -> {
                variables.add(new Variable(node.getId(), values.text("varName"), graph.variable(node)));
                return variables.getLast().value();
            }
            case Classes.SIGNAL_OUTPUT -> {
                outputs.add(new Output(node.getId(), graph.title(node)));
                return 0;
            }
            default -> {
                return 0;
            }
        }
    }

    private Operation operation(AudioGraph graph, Node node, Operands operands) {
        return Operations.of(node.getClassName(), operands).orElseGet(() -> {
            warnings.add("'" + graph.title(node) + "' is a " + node.getClassName()
                    + ", which Bellows cannot evaluate; its input passes unchanged");
            return Operations.unary(operands, x -> x);
        });
    }

    /** In the order of the file, which is the order of an instance's indexes; likewise outputs and variables. */
    public List<Input> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    public List<Output> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** What is not evaluated as the file means it. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** Whether an output can change while no input or variable does. */
    public boolean variesWithTime() {
        return cyclic || steps.stream().anyMatch(step -> step.operation().variesWithTime());
    }

    public SignalInstance newInstance() {
        return new SignalInstance(
                this, steps, slots.stream().mapToDouble(Double::doubleValue).toArray());
    }

    int slotOf(int nodeId) {
        return slotOfId.getOrDefault(nodeId, -1);
    }
}
