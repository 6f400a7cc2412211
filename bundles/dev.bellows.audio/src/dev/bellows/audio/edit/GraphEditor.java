package dev.bellows.audio.edit;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.text.FileStyle;
import dev.bellows.audio.text.GraphWriter;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import java.io.IOException;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/**
 * Edits one graph. Each edit is one step on the {@link #stack}, or throws {@link EditRefusedException} and changes
 * nothing. Nodes keep their identity through undo and redo.
 */
public final class GraphEditor {
    private final AudioGraph graph;
    private final FileStyle style;
    private final BasicCommandStack stack = new BasicCommandStack();
    private SourceText saved;
    private boolean recording;

    /** @throws EditRefusedException if the graph has {@linkplain AudioGraph#faults faults} */
    public GraphEditor(AudioGraph graph) {
        if (!graph.faults().isEmpty()) {
            throw new EditRefusedException("the file has to be mended as text first: "
                    + graph.faults().getFirst().message());
        }
        this.graph = graph;
        this.style = FileStyle.of(graph.document());
        this.saved = graph.document().source();
    }

    public AudioGraph graph() {
        return graph;
    }

    /** For undo and redo, and to listen for any change. */
    public CommandStack stack() {
        return stack;
    }

    public ValueEdits values() {
        return new ValueEdits(this);
    }

    public ListEdits lists() {
        return new ListEdits(this);
    }

    public NodeEdits nodes() {
        return new NodeEdits(this);
    }

    public WireEdits wires() {
        return new WireEdits(this);
    }

    public GroupEdits groups() {
        return new GroupEdits(this);
    }

    public Clippings clippings() {
        return new Clippings(this);
    }

    FileStyle style() {
        return style;
    }

    /** Makes several edits one step. If any is refused, all are taken back. */
    public void edit(String label, Runnable edits) {
        compute(label, () -> {
            edits.run();
            return label;
        });
    }

    <T> T compute(String label, Supplier<T> edits) {
        if (recording) {
            return edits.get();
        }
        ChangeRecorder recorder = new ChangeRecorder(graph.model());
        recording = true;
        T result;
        try {
            result = edits.get();
        } catch (RuntimeException refused) {
            recorder.endRecording().apply();
            throw refused;
        } finally {
            recording = false;
        }
        ChangeDescription change = recorder.endRecording();
        if (!change.getObjectChanges().isEmpty()) {
            stack.execute(new RecordedEdit(label, change));
        }
        return result;
    }

    /** The text of the file with the edits so far, in the encoding that it was read in. */
    public SourceText text() {
        return GraphWriter.write(
                graph.model(), graph.document(), graph.kind(), graph.library().catalogue());
    }

    public boolean isDirty() {
        return stack.isSaveNeeded();
    }

    /** Replaces the file in one step, unless it has changed since it was read; a failure leaves the old one whole. Undo still works afterwards. */
    public void save() throws IOException {
        SourceText text = text();
        text.saveOver(saved, graph.file());
        saved = text;
        stack.saveIsDone();
    }
}
