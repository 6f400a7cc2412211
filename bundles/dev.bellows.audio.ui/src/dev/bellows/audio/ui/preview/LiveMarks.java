package dev.bellows.audio.ui.preview;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.remote.RemotePlayback;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.scene.WireShape;
import dev.bellows.diagram.ui.Activity;
import dev.bellows.diagram.ui.DiagramCanvas;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Draws meters and signal values on the diagram, many times a second, for as long as something plays. */
final class LiveMarks {
    static final int FRAME_MILLISECONDS = 40;

    /** The level at which a meter is empty. */
    private static final double FLOOR_DECIBELS = -60;

    private final Preview preview;
    private final Runnable frame = this::update;

    LiveMarks(Preview preview) {
        this.preview = preview;
    }

    void update() {
        DiagramCanvas canvas = preview.editor().canvas();
        if (canvas.isDisposed()) {
            return;
        }
        Map<String, Double> levels = new HashMap<>();
        Map<End, String> values = new HashMap<>();
        for (RemotePlayback playback : preview.playbacks()) {
            playback.levels()
                    .forEach((id, peak) ->
                            levels.merge(id.toString(), 1 - 20 * Math.log10(peak) / FLOOR_DECIBELS, Math::max));
            preview.editor().shown().ifPresent(diagram -> addValues(playback, diagram, canvas, values));
        }
        canvas.show(new Activity(Set.copyOf(preview.playing()), levels, values));
        canvas.getDisplay().timerExec(preview.playing().isEmpty() ? -1 : FRAME_MILLISECONDS, frame);
    }

    private static void addValues(
            RemotePlayback playback, GraphDiagram diagram, DiagramCanvas canvas, Map<End, String> values) {
        for (WireShape wire : canvas.scene().wires()) {
            End output = wire.wire().from();
            if (wire.style() == PortStyle.VALUE) {
                diagram.node(output.node())
                        .map(node -> new NodePort(node.getId(), GraphDiagram.portOf(output)))
                        .map(playback.signals()::get)
                        .ifPresent(value -> values.put(output, Numbers.format(value, 2)));
            }
        }
    }
}
