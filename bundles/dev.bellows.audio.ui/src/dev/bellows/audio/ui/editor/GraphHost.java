package dev.bellows.audio.ui.editor;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.audio.graph.StandIn;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.IPageLayout;

/** Turns the canvas's wishes into edits of the graph. */
record GraphHost(AudioEditor editor) implements DiagramHost {
    @Override
    public void move(Map<String, Point> corners) {
        editor.edit((edits, diagram) -> corners.forEach((id, corner) -> {
            Point saved = GraphDiagram.saved(corner);
            edits.nodes().moveTo(diagram.require(id), saved.x(), saved.y());
        }));
    }

    @Override
    public Optional<String> refusal(Wire wire) {
        try {
            GraphDiagram diagram = editor.shown().orElseThrow();
            return new GraphEditor(diagram.graph())
                    .wires()
                    .refusal(
                            diagram.require(wire.from().node()),
                            GraphDiagram.portOf(wire.from()),
                            diagram.require(wire.to().node()),
                            GraphDiagram.portOf(wire.to()))
                    .map(Texts::sentence);
        } catch (EditRefusedException broken) {
            return Optional.of(Texts.sentence(broken.getMessage()));
        }
    }

    @Override
    public void connect(Wire wire, Optional<Wire> replaced) {
        editor.edit((edits, diagram) -> {
            replaced.ifPresent(old -> diagram.links(old).forEach(edits.wires()::disconnect));
            edits.wires()
                    .connect(
                            diagram.require(wire.from().node()),
                            GraphDiagram.portOf(wire.from()),
                            diagram.require(wire.to().node()),
                            GraphDiagram.portOf(wire.to()));
        });
    }

    @Override
    public void delete(Selection selection) {
        editor.edit((edits, diagram) -> {
            selection.wires().forEach(wire -> diagram.links(wire).forEach(edits.wires()::disconnect));
            List<Part> parts = new ArrayList<>();
            selection.groups().forEach(id -> diagram.group(id).ifPresent(parts::add));
            selection.nodes().forEach(id -> diagram.node(id).ifPresent(parts::add));
            edits.nodes().delete(parts);
        });
    }

    @Override
    public List<Choice> palette(Point at, Optional<Loose> wire) {
        return editor.shown()
                .map(diagram -> new Palette(editor, at, wire).choices(diagram))
                .orElse(List.of());
    }

    @Override
    public List<Diagram.Port> hiddenInputs(String id) {
        GraphDiagram diagram = editor.shown().orElseThrow();
        return diagram.node(id).map(diagram.graph()::ports).stream()
                .flatMap(ports -> ports.inputs().stream().filter(port -> !ports.isShown(port)))
                .map(GraphDiagram::draw)
                .toList();
    }

    @Override
    public void showInput(End input) {
        editor.edit((edits, diagram) -> {
            Node node = diagram.require(input.node());
            diagram.graph()
                    .ports(node)
                    .input(GraphDiagram.portOf(input))
                    .ifPresent(port -> edits.wires().setShown(node, port, true));
        });
    }

    @Override
    public void open(String id) {
        GraphDiagram diagram = editor.shown().orElseThrow();
        AudioGraph graph = diagram.graph();
        Node node = diagram.require(id);
        if (!graph.type(node).isResource()) {
            Views.activate(editor.getSite().getPage(), IPageLayout.ID_PROP_SHEET);
            return;
        }
        graph.library()
                .find(graph.values(node).text("res"))
                .flatMap(found -> editor.file().map(file -> file.sibling(found.location())))
                .ifPresentOrElse(
                        file -> file.show(editor.getSite().getPage()),
                        () -> editor.explain(graph.standIns(node).stream()
                                .map(StandIn::describe)
                                .findFirst()
                                .orElse("this node has no file yet; choose one in the Properties view")));
    }

    @Override
    public void play(Optional<String> id) {
        id.ifPresentOrElse(editor.preview()::toggle, editor.preview()::playLikeliest);
    }

    @Override
    public String help(Loose loose) {
        GraphDiagram diagram = editor.shown().orElseThrow();
        Node node = diagram.require(loose.end().node());
        NodePorts ports = diagram.graph().ports(node);
        int id = GraphDiagram.portOf(loose.end());
        return (loose.output() ? ports.output(id) : ports.input(id))
                .map(port -> describe(port, diagram.graph().values(node)))
                .orElse("");
    }

    private static String describe(Port port, Values values) {
        String replaced = values.type()
                .flatMap(type -> type.attribute(port.key()))
                .or(() -> values.object("DSPObject").flatMap(Values::type).flatMap(type -> type.attribute(port.key())))
                .map(AttributeType::help)
                .map(" "::concat)
                .orElse("");
        return port.name() + (port.output() ? " gives " : " takes ")
                + port.kind().phrase() + "." + replaced;
    }
}
