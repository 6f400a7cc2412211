package dev.bellows.audio.ui.editor;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.ItemType;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.PortKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.edit.NewFiles;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.DiagramHost.Loose;
import dev.bellows.model.graph.Node;
import dev.bellows.ui.shell.Picker.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The nodes that can be added at a point, and that then take the loose wire if there is one. */
record Palette(AudioEditor editor, Point at, Optional<Loose> wire) {
    /** About the width of a node: one that feeds the wire goes to the left of the point. */
    private static final double WIDTH = 140;

    List<Choice> choices(GraphDiagram diagram) {
        AudioGraph graph = diagram.graph();
        List<Choice> choices = new ArrayList<>();
        List<Choice> effects = new ArrayList<>();
        for (NodeType type : graph.library().catalogue().nodes(graph.kind())) {
            if (!fits(type, diagram)) {
                continue;
            }
            choices.add(new Choice(type.title(), type.category().title(), type.help(), () -> choose(type)));
            if (type.className().equals(Classes.FILTER)) {
                for (ItemType effect : graph.library().catalogue().effects()) {
                    effects.add(new Choice(
                            effect.title(), "Filter", effect.help(), () -> add(type, "", effect.className())));
                }
            }
        }
        choices.addAll(effects);
        return choices;
    }

    /** Tries the type out in an empty graph, since a node's ports depend on its settings. */
    private boolean fits(NodeType type, GraphDiagram diagram) {
        if (wire.isEmpty()) {
            return true;
        }
        PortKind kind = loosePort(diagram).map(Port::kind).orElse(PortKind.UNKNOWN);
        if (type.refersTo().equals(Optional.of(GraphKind.SIGNAL))) {
            return kind.fits(PortKind.SIGNAL);
        }
        AudioGraph graph = diagram.graph();
        AudioGraph trial = graph.library().parse(graph.file(), NewFiles.emptyText(graph.kind()));
        Node node = new GraphEditor(trial).nodes().add(type, 0, 0);
        return facing(trial.ports(node)).stream().anyMatch(port -> port.kind().fits(kind));
    }

    private Optional<Port> loosePort(GraphDiagram diagram) {
        return wire.flatMap(loose -> diagram.node(loose.end().node())
                .map(diagram.graph()::ports)
                .flatMap(ports -> loose.output()
                        ? ports.output(GraphDiagram.portOf(loose.end()))
                        : ports.input(GraphDiagram.portOf(loose.end()))));
    }

    /** The ports of a new node that face the loose wire, shown ones first. */
    private List<Port> facing(NodePorts ports) {
        return (wire.orElseThrow().output() ? ports.inputs() : ports.outputs())
                .stream()
                        .sorted(Comparator.comparing(port -> !ports.isShown(port)))
                        .toList();
    }

    /** A Mixer starts with the game's file; other resource nodes need one chosen. */
    private void choose(NodeType type) {
        Optional<GraphKind> kind = type.refersTo().filter(other -> other != GraphKind.MIXER);
        if (kind.isEmpty()) {
            add(type, "", "");
        } else {
            new FileChoice(editor)
                    .offer(
                            editor.canvas(),
                            editor.canvas().viewport().toPixel(at),
                            List.of(kind.get().extension()),
                            reference -> add(type, reference, ""));
        }
    }

    private void add(NodeType type, String reference, String effect) {
        boolean feedsTheWire = wire.filter(loose -> !loose.output()).isPresent();
        Point saved = GraphDiagram.saved(at.minus(new Point(feedsTheWire ? WIDTH : 0, wire.isPresent() ? 45 : 0)));
        editor.add((edits, diagram) -> {
            Node node = reference.isEmpty()
                    ? edits.nodes().add(type, saved.x(), saved.y())
                    : edits.nodes().add(type, reference, saved.x(), saved.y());
            if (!effect.isEmpty()) {
                edits.values().set(node, "DSPObject", effect);
            }
            wire.ifPresent(loose -> attach(edits, diagram.require(loose.end().node()), loose, node));
            return List.of(node);
        });
    }

    private void attach(GraphEditor edits, Node old, Loose loose, Node added) {
        int oldPort = GraphDiagram.portOf(loose.end());
        for (Port port : facing(edits.graph().ports(added))) {
            Node source = loose.output() ? old : added;
            Node target = loose.output() ? added : old;
            int output = loose.output() ? oldPort : port.id();
            int input = loose.output() ? port.id() : oldPort;
            if (edits.wires().refusal(source, output, target, input).isEmpty()) {
                edits.wires().connect(source, output, target, input);
                return;
            }
        }
    }
}
