package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.PortKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.FlowOrder;
import dev.bellows.audio.graph.Wiring;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Edits of links and ports. */
public final class WireEdits {
    private static final String VISIBLE = "visiblePorts";

    private final GraphEditor editor;
    private final AudioGraph graph;
    private final Bookkeeping books;

    WireEdits(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
        this.books = new Bookkeeping(editor);
    }

    /** Why {@link #connect} would refuse this link; empty when it would not. */
    public Optional<String> refusal(Node source, int sourcePort, Node target, int targetPort) {
        Optional<Port> from = graph.ports(source).output(sourcePort);
        Optional<Port> to = graph.ports(target).input(targetPort);
        if (from.isEmpty()) {
            return Optional.of("'" + graph.title(source) + "' has no output " + sourcePort);
        }
        if (to.isEmpty()) {
            return Optional.of("'" + graph.title(target) + "' has no input " + targetPort);
        }
        if (graph.links(target, targetPort).stream()
                .anyMatch(link -> source.equals(link.getSource()) && link.getSourcePort() == sourcePort)) {
            return Optional.of("these two ports are connected already");
        }
        if (new FlowOrder(List.of(source)).nodes().contains(target)) {
            return Optional.of("'" + graph.title(target) + "' would feed itself");
        }
        return Wiring.mismatch(graph, source, from.get(), target, to.get());
    }

    /** A port that takes one link gives up the one it had, and a sound leaves the mixer input it went to before. */
    public Link connect(Node source, int sourcePort, Node target, int targetPort) {
        return editor.compute("Connect", () -> {
            refusal(source, sourcePort, target, targetPort).ifPresent(reason -> {
                throw new EditRefusedException(reason);
            });
            Port from = graph.ports(source).output(sourcePort).orElseThrow();
            Port to = graph.ports(target).input(targetPort).orElseThrow();
            Set<Link> replaced = new LinkedHashSet<>(to.many() ? List.of() : linksAt(target, to));
            replaced.addAll(from.kind() == PortKind.MIX ? linksAt(source, from) : List.of());
            Link link = link(source, sourcePort, target, targetPort);
            replaced.forEach(this::disconnect);
            books.rememberPorts(source);
            books.rememberPorts(target);
            show(source, from, true);
            show(target, to, true);
            return link;
        });
    }

    /** Adds a link with no questions asked. */
    Link link(Node source, int sourcePort, Node target, int targetPort) {
        Link link = GraphFactory.eINSTANCE.createLink();
        link.setSourceId(source.getId());
        link.setSourcePort(sourcePort);
        link.setTargetPort(targetPort);
        target.getIncoming().add(link);
        link.setSource(source);
        new StoredRoutes(graph).follow(source);
        books.restructured();
        return link;
    }

    public void disconnect(Link link) {
        editor.edit("Disconnect", () -> {
            Node source = link.getSource();
            link.setSource(null);
            EcoreUtil.remove(link);
            if (source != null) {
                new StoredRoutes(graph).follow(source);
            }
            books.restructured();
        });
    }

    /** Shows or hides an optional port. Hiding it deletes its links. */
    public void setShown(Node node, Port port, boolean shown) {
        editor.edit((shown ? "Show " : "Hide ") + port.name(), () -> {
            if (!port.optional()) {
                throw new EditRefusedException("the port '" + port.name() + "' is always shown");
            }
            if (!shown) {
                linksAt(node, port).forEach(this::disconnect);
                new PortMasks(editor).setBit(node, "pu", port, false);
            }
            books.rememberPorts(node);
            if (!show(node, port, shown) && shown) {
                throw new EditRefusedException(
                        "this file cannot store which ports are on; wiring '" + port.name() + "' shows it");
            }
        });
    }

    boolean show(Node node, Port port, boolean shown) {
        if (Attributes.has(node, VISIBLE)) {
            List<String> ids = new ArrayList<>(graph.values(node).texts(VISIBLE));
            String id = Integer.toString(port.id());
            if (shown != ids.contains(id)) {
                ids.remove(id);
                ids.addAll(shown ? List.of(id) : List.of());
                Attributes.put(node, VISIBLE, Form.ARRAY, ids);
            }
        }
        return new PortMasks(editor).setBit(node, "pi", port, shown);
    }

    static List<Link> linksAt(Node node, Port port) {
        return port.output()
                ? node.getOutgoing().stream()
                        .filter(link -> link.getSourcePort() == port.id())
                        .toList()
                : node.getIncoming().stream()
                        .filter(link -> link.getTargetPort() == port.id())
                        .toList();
    }
}
