package dev.bellows.audio.diagram;

import dev.bellows.audio.catalogue.Category;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Diagram.Mark;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The diagram of an audio graph as it is now, and the way back from the diagram's ids to the model. */
public final class GraphDiagram {
    /** Our nodes are larger than Workbench's, so saved positions are spread by this factor. */
    private static final double SPREAD = 1.25;

    /** Positions beyond this are damage, and would leave no precision for drawing. */
    private static final double FARTHEST = 1e7;

    private final AudioGraph graph;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<Node, String> ids = new IdentityHashMap<>();
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final Diagram diagram;

    /** @param problems placed in the text that the graph was read from; each shows on the node that holds it */
    public GraphDiagram(AudioGraph graph, List<Problem> problems) {
        this.graph = graph;
        for (Node node : graph.nodes()) {
            ids.put(node, register(nodes, Integer.toString(node.getId()), node));
        }
        graph.model().getGroups().forEach(group -> register(groups, "group " + group.getId(), group));
        List<Diagram.Node> drawn = new ArrayList<>();
        nodes.forEach((id, node) -> drawn.add(draw(id, node, problems)));
        List<Diagram.Group> frames = new ArrayList<>();
        groups.forEach((id, group) -> frames.add(draw(id, group)));
        List<Wire> wires = graph.links().stream()
                .filter(link -> link.getSource() != null)
                .map(this::wireOf)
                .distinct()
                .toList();
        diagram = new Diagram(drawn, wires, frames);
    }

    /** A damaged file may use an id twice, and both parts have to show. */
    private static <T> String register(Map<String, T> known, String id, T part) {
        String unique = known.containsKey(id) ? id + " #" + known.size() : id;
        known.put(unique, part);
        return unique;
    }

    public AudioGraph graph() {
        return graph;
    }

    public Diagram diagram() {
        return diagram;
    }

    public Optional<Node> node(String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    /** The node that an edit is about, which an edit just before it may have taken away. */
    public Node require(String id) {
        return node(id).orElseThrow(() -> new EditRefusedException("that node is no longer in the file"));
    }

    public Optional<Group> group(String id) {
        return Optional.ofNullable(groups.get(id));
    }

    public String idOf(Node node) {
        return ids.getOrDefault(node, Integer.toString(node.getId()));
    }

    /** The links that a wire stands for: one, unless the file repeats it. */
    public List<Link> links(Wire wire) {
        return node(wire.to().node()).stream()
                .flatMap(target -> graph.links(target, portOf(wire.to())).stream())
                .filter(link -> wireOf(link).equals(wire))
                .toList();
    }

    public static int portOf(End end) {
        return Integer.parseInt(end.port());
    }

    /** The position to save for a point of the canvas, in whole units. */
    public static Point saved(Point onCanvas) {
        return new Point(Math.round(onCanvas.x() / SPREAD), Math.round(onCanvas.y() / SPREAD));
    }

    public static Diagram.Port draw(Port port) {
        PortStyle style = switch (port.kind()) {
            case AUDIO, AUX, MIX -> PortStyle.STREAM;
            case SIGNAL, UNKNOWN -> PortStyle.VALUE;
            default -> PortStyle.SETTINGS;
        };
        return new Diagram.Port(Integer.toString(port.id()), port.name(), style);
    }

    private Wire wireOf(Link link) {
        return new Wire(
                new End(idOf(link.getSource()), Integer.toString(link.getSourcePort())),
                new End(idOf(link.getTarget()), Integer.toString(link.getTargetPort())));
    }

    private Diagram.Node draw(String id, Node node, List<Problem> problems) {
        NodeType type = graph.type(node);
        NodePorts ports = graph.ports(node);
        List<Port> shown = ports.shown();
        List<Diagram.Port> inputs = shown.stream()
                .filter(port -> !port.output())
                .map(GraphDiagram::draw)
                .toList();
        List<Diagram.Port> outputs =
                shown.stream().filter(Port::output).map(GraphDiagram::draw).toList();
        boolean playable = Classes.SOUND.equals(node.getClassName());
        return new Diagram.Node(
                id,
                graph.title(node),
                new Diagram.Kind(type.title(), colourOf(type.category()), type.isResource(), playable),
                Optional.of(new Point(spread(node.getX()), spread(node.getY()))),
                new Diagram.Ports(inputs, outputs, ports.inputs().size() - inputs.size()),
                NodeSummary.of(graph, node),
                node.getComment() == null ? "" : node.getComment(),
                marks(node, problems));
    }

    private static double spread(double saved) {
        return Math.clamp(saved, -FARTHEST, FARTHEST) * SPREAD;
    }

    private List<Mark> marks(Node node, List<Problem> problems) {
        List<Mark> marks = new ArrayList<>();
        for (Problem problem : problems) {
            boolean inside =
                    problem.offset() >= node.getOffset() && problem.offset() < node.getOffset() + node.getLength();
            if (inside && problem.severity() != Severity.INFO) {
                marks.add(new Mark(problem.isError() ? Level.ERROR : Level.WARNING, problem.message()));
            }
        }
        graph.standIns(node).forEach(standIn -> marks.add(new Mark(Level.STAND_IN, standIn.describe())));
        return marks;
    }

    private Diagram.Group draw(String id, Group group) {
        int rgb = 0;
        double[] channels = graph.values(group).numbers("Color");
        for (int i = 0; i < 3; i++) {
            rgb = rgb << 8 | (i < channels.length ? Math.clamp(Math.round(channels[i] * 255), 0, 255) : 128);
        }
        return new Diagram.Group(
                id,
                group.getName() == null ? "" : group.getName(),
                Colour.of(rgb),
                group.getMemberIds().stream().map(Object::toString).toList());
    }

    /** Each is dark enough for white text. */
    private static Colour colourOf(Category category) {
        return Colour.of(
                switch (category) {
                    case SOURCE -> 0x2E7D4F;
                    case ROUTING -> 0xA8590F;
                    case SPACE -> 0x6F4FB5;
                    case EFFECT -> 0xA63D7C;
                    case CONTROL -> 0x1F6FA5;
                    case OUTPUT -> 0xB5372F;
                    case MATH -> 0x4A5A9E;
                    case SHAPING -> 0x177B7B;
                    case FUNCTION -> 0x76691C;
                    case UNKNOWN -> 0x5F6672;
                });
    }
}
