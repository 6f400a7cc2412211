package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.layout.LayeredLayout;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.Viewport;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.UiThread;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;

/** What every diagram can do, by the id of its command. An editor adds those of its own domain. */
public final class CanvasActions {
    private static final String OURS = "dev.bellows.diagram.ui.";
    private static final double ZOOM_STEP = 1.25;

    private final DiagramCanvas canvas;

    private CanvasActions(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    public static void addTo(CanvasCommands commands, DiagramCanvas canvas) {
        new CanvasActions(canvas).addTo(commands);
    }

    private void addTo(CanvasCommands commands) {
        Wiring wiring = new Wiring(canvas);
        commands.add(OURS + "add", () -> canvas.offerPalette(canvas.pointerOrMiddle()));
        commands.add(OURS + "connect", () -> lead().isPresent(), onLead(wiring::connectFrom));
        commands.add(OURS + "disconnect", () -> lead().isPresent(), onLead(wiring::disconnect));
        commands.add(OURS + "ports", this::hasHiddenPorts, onLead(wiring::offerHiddenPorts));
        commands.add(
                OURS + "open",
                () -> lead().isPresent(),
                onLead(node -> canvas.host().open(node.id())));
        commands.add(OURS + "play", () -> canvas.host().play(canvas.selection().leadNode()));
        commands.add(OURS + "fit", this::fit);
        commands.add(OURS + "zoomIn", () -> zoom(ZOOM_STEP));
        commands.add(OURS + "zoomOut", () -> zoom(1 / ZOOM_STEP));
        commands.add(OURS + "arrange", canvas.host()::keepsPositions, this::arrange);
        commands.add("org.eclipse.ui.edit.findReplace", this::find);
        commands.add("org.eclipse.ui.edit.selectAll", () -> canvas.select(Selection.ofNodes(allNodes())));
        commands.add(
                "org.eclipse.ui.edit.delete",
                () -> !canvas.selection().isEmpty(),
                () -> canvas.host().delete(canvas.selection()));
    }

    private Optional<NodeShape> lead() {
        return canvas.selection().leadNode().flatMap(canvas.scene()::node);
    }

    private Runnable onLead(Consumer<NodeShape> action) {
        return () -> lead().ifPresent(action);
    }

    private boolean hasHiddenPorts() {
        return lead().filter(node -> node.node().ports().hidden() > 0).isPresent();
    }

    private Set<String> allNodes() {
        return canvas.scene().nodes().stream().map(NodeShape::id).collect(Collectors.toSet());
    }

    private void zoom(double factor) {
        canvas.setViewport(canvas.viewport().zoomed(factor, canvas.pointerOrMiddle()));
    }

    /** Fits several selected nodes, or else everything. */
    private void fit() {
        Set<String> selected = canvas.selection().nodesWithMembers(canvas.scene());
        if (selected.size() < 2) {
            canvas.fit();
            return;
        }
        Box box = selected.stream()
                .map(id -> canvas.scene().node(id).orElseThrow().extent())
                .reduce(Box::union)
                .orElseThrow();
        canvas.setViewport(Viewport.fitting(box, canvas.getSize().x, canvas.getSize().y));
    }

    private void find() {
        List<Choice> nodes = canvas.scene().nodes().stream()
                .map(node -> new Choice(
                        Wiring.name(node),
                        node.node().kind().title() + "  "
                                + String.join(", ", node.node().details()),
                        node.node().comment(),
                        () -> {
                            canvas.select(Selection.ofNodes(List.of(node.id())));
                            canvas.reveal(node.extent());
                        }))
                .toList();
        canvas.offer("Find a node", new Point(canvas.getSize().x / 2.0 - 200, 20), nodes);
    }

    /** Arranges several selected nodes, or else all. */
    private void arrange() {
        Scene scene = canvas.scene();
        Set<String> selected = canvas.selection().nodesWithMembers(scene);
        boolean all = selected.size() < 2;
        Set<String> ids = all ? allNodes() : selected;
        Job job = Job.create("Arranging nodes", monitor -> {
            monitor.beginTask("Arranging " + ids.size() + " nodes", IProgressMonitor.UNKNOWN);
            Map<String, Point> corners;
            try {
                corners = LayeredLayout.arrange(scene, ids, monitor::isCanceled);
            } catch (CancellationException cancelled) {
                throw new OperationCanceledException();
            }
            UiThread.later(canvas, () -> {
                corners.keySet().retainAll(allNodes());
                canvas.host().move(corners);
                if (all) {
                    canvas.fit();
                }
            });
        });
        job.setUser(true);
        job.schedule();
    }
}
