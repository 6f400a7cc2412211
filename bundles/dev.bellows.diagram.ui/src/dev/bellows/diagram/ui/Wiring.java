package dev.bellows.diagram.ui;

import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.WireShape;
import dev.bellows.diagram.ui.DiagramHost.Loose;
import dev.bellows.ui.shell.Picker.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Making and removing wires by choosing from a list, for the keyboard and for a wire dropped on a node's body. */
record Wiring(DiagramCanvas canvas) {
    /** Connects at once when one shown port fits; otherwise offers those that do, hidden ones included. */
    void connectToNode(Loose loose, NodeShape node, Optional<Wire> replaced, Point pixel) {
        List<Choice> shown = fitting(loose, node, node.ports(!loose.output()), replaced);
        List<Choice> all = new ArrayList<>(shown);
        all.addAll(fitting(loose, node, hiddenOf(node, loose), replaced));
        if (all.isEmpty()) {
            canvas.explain(
                    node.ports(!loose.output()).stream()
                            .flatMap(port -> canvas.host().refusal(loose.to(new End(node.id(), port.id()))).stream())
                            .findFirst()
                            .orElse(name(node) + " has no " + (loose.output() ? "input." : "output.")),
                    pixel);
        } else if (all.size() == 1 && shown.size() == 1) {
            shown.getFirst().action().run();
        } else {
            canvas.offer("Connect to " + name(node), pixel, all);
        }
    }

    /** Asks which output of a node, unless it has just one, and then where to. */
    void connectFrom(NodeShape node) {
        Point pixel = canvas.pixelBeside(node);
        List<Choice> outputs = node.ports(true).stream()
                .map(port -> new Choice(
                        port.label(),
                        "",
                        "",
                        () -> offerTargets(new Loose(new End(node.id(), port.id()), true), pixel)))
                .toList();
        switch (outputs.size()) {
            case 0 -> canvas.explain(name(node) + " has no output.", pixel);
            case 1 -> outputs.getFirst().action().run();
            default -> canvas.offer("Connect which output?", pixel, outputs);
        }
    }

    private void offerTargets(Loose loose, Point pixel) {
        List<Choice> targets = new ArrayList<>();
        Point at = canvas.viewport().toCanvas(pixel).plus(new Point(50, 0));
        for (NodeShape node : canvas.scene().nodes()) {
            targets.addAll(fitting(loose, node, node.ports(false), Optional.empty()));
            targets.addAll(fitting(loose, node, hiddenOf(node, loose), Optional.empty()));
        }
        for (Choice added : canvas.host().palette(at, Optional.of(loose))) {
            targets.add(new Choice("New " + added.label(), added.note(), added.help(), added.action()));
        }
        canvas.offer("Connect to", pixel, targets);
    }

    void disconnect(NodeShape node) {
        List<Choice> wires = new ArrayList<>();
        for (WireShape shape : canvas.scene().wires()) {
            Wire wire = shape.wire();
            if (wire.from().node().equals(node.id()) || wire.to().node().equals(node.id())) {
                wires.add(new Choice(
                        "From " + describe(wire.from(), true),
                        "to " + describe(wire.to(), false),
                        "",
                        () -> canvas.host().delete(Selection.ofWire(wire))));
            }
        }
        canvas.offer("Remove which wire?", canvas.pixelBeside(node), wires);
    }

    void offerHiddenPorts(NodeShape node) {
        List<Choice> ports = new ArrayList<>();
        for (Port port : canvas.host().hiddenInputs(node.id())) {
            End input = new End(node.id(), port.id());
            ports.add(new Choice(
                    port.label(),
                    "",
                    canvas.host().help(new Loose(input, false)),
                    () -> canvas.host().showInput(input)));
        }
        canvas.offer("Switch on a port", canvas.pixelBeside(node), ports);
    }

    private List<Port> hiddenOf(NodeShape node, Loose loose) {
        return loose.output() && node.node().ports().hidden() > 0
                ? canvas.host().hiddenInputs(node.id())
                : List.of();
    }

    private List<Choice> fitting(Loose loose, NodeShape node, List<Port> ports, Optional<Wire> replaced) {
        List<Choice> choices = new ArrayList<>();
        for (Port port : ports) {
            End end = new End(node.id(), port.id());
            Wire wire = loose.to(end);
            if (canvas.host().refusal(wire).isEmpty()) {
                choices.add(new Choice(
                        name(node) + ": " + port.label(),
                        node.node().kind().title(),
                        canvas.host().help(new Loose(end, !loose.output())),
                        () -> canvas.host().connect(wire, replaced)));
            }
        }
        return choices;
    }

    private String describe(End end, boolean output) {
        NodeShape node = canvas.scene().node(end.node()).orElseThrow();
        return name(node) + ": "
                + node.ports(output).get(node.indexOf(output, end.port())).label();
    }

    static String name(NodeShape node) {
        String title = node.node().title().replaceAll("\\s+", " ");
        return title.isBlank() ? node.node().kind().title() : title;
    }
}
