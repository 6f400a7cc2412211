package dev.bellows.diagram.layout;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.GroupShape;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.WireShape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Arranges nodes in columns so that wires run from left to right with few crossings. Groups stay together. */
public final class LayeredLayout {
    static {
        // Inside OSGi, ELK cannot find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<NodeShape, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<End, ElkPort> inputs = new HashMap<>();
    private final Map<End, ElkPort> outputs = new HashMap<>();

    private LayeredLayout() {}

    /**
     * New corners for some nodes of a scene, which together keep their upper left corner.
     *
     * @throws CancellationException once {@code cancelled} says so
     */
    public static Map<String, Point> arrange(Scene scene, Set<String> ids, BooleanSupplier cancelled) {
        List<NodeShape> shapes =
                scene.nodes().stream().filter(node -> ids.contains(node.id())).toList();
        if (shapes.isEmpty()) {
            return new HashMap<>();
        }
        LayeredLayout layout = new LayeredLayout();
        layout.build(scene, shapes);
        new RecursiveGraphLayoutEngine().layout(layout.root, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancelled.getAsBoolean();
            }
        });
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        return layout.corners(
                shapes.stream().map(NodeShape::extent).reduce(Box::union).orElseThrow());
    }

    private void build(Scene scene, List<NodeShape> shapes) {
        configure(root);
        root.setProperty(CoreOptions.PADDING, new ElkPadding(0));
        Map<String, GroupShape> groupOf = new HashMap<>();
        scene.groups().forEach(group -> group.group().members().forEach(id -> groupOf.putIfAbsent(id, group)));
        Map<String, ElkNode> frames = new HashMap<>();
        for (NodeShape shape : shapes) {
            GroupShape group = groupOf.get(shape.id());
            add(
                    shape,
                    group == null ? root : frames.computeIfAbsent(group.group().id(), _ -> frame()));
        }
        if (!frames.isEmpty()) {
            root.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        }
        for (WireShape wire : scene.wires()) {
            ElkPort from = outputs.get(wire.wire().from());
            ElkPort to = inputs.get(wire.wire().to());
            if (from != null && to != null) {
                ElkGraphUtil.createSimpleEdge(from, to);
            }
        }
    }

    private static void configure(ElkNode parent) {
        parent.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        parent.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        parent.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, 24.0);
        parent.setProperty(CoreOptions.SPACING_EDGE_EDGE, 2.0);
        parent.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 40.0);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 64.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 2.0);
    }

    private ElkNode frame() {
        ElkNode frame = ElkGraphUtil.createNode(root);
        configure(frame);
        frame.setProperty(CoreOptions.PADDING, new ElkPadding(56, 16, 16, 16));
        return frame;
    }

    private void add(NodeShape shape, ElkNode parent) {
        ElkNode node = ElkGraphUtil.createNode(parent);
        Box extent = shape.extent();
        node.setDimensions(extent.width(), extent.height());
        node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        for (boolean output : List.of(false, true)) {
            for (int index = 0; index < shape.ports(output).size(); index++) {
                ElkPort port = ElkGraphUtil.createPort(node);
                port.setLocation(
                        output ? extent.width() : 0, shape.anchor(output, index).y() - extent.y());
                port.setProperty(CoreOptions.PORT_SIDE, output ? PortSide.EAST : PortSide.WEST);
                (output ? outputs : inputs)
                        .put(new End(shape.id(), shape.ports(output).get(index).id()), port);
            }
        }
        nodes.put(shape, node);
    }

    private Map<String, Point> corners(Box before) {
        Map<String, Point> corners = new LinkedHashMap<>();
        nodes.forEach((shape, node) -> {
            ElkNode parent = node.getParent();
            Point place = new Point(node.getX() + parent.getX(), node.getY() + parent.getY());
            corners.put(
                    shape.id(),
                    before.corner().plus(place).plus(new Point(0, shape.face().commentHeight())));
        });
        return corners;
    }
}
