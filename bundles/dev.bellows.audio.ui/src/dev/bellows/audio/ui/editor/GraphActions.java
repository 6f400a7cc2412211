package dev.bellows.audio.ui.editor;

import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.diagram.ui.editor.CommandItems;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;

/** The commands of an audio graph beyond those of every diagram. */
public record GraphActions(AudioEditor editor) {
    private static final String CUT = "org.eclipse.ui.edit.cut";
    private static final String COPY = "org.eclipse.ui.edit.copy";
    private static final String PASTE = "org.eclipse.ui.edit.paste";
    private static final String RENAME = "org.eclipse.ui.edit.rename";
    private static final String STOP = "dev.bellows.audio.ui.stop";
    private static final String EXPORT = "dev.bellows.audio.ui.export";

    void contribute(CanvasCommands commands, IToolBarManager toolBar, MenuManager menu) {
        commands.add(COPY, this::hasNodes, this::copy);
        commands.add(CUT, this::hasNodes, this::cut);
        commands.add(PASTE, this::paste);
        commands.add(RENAME, this::hasPart, () -> ask("Name", Part::getName, "name"));
        commands.add(CommandItems.idOf("comment"), this::hasNodes, () -> ask("Comment", Part::getComment, "comment"));
        commands.add(CommandItems.idOf("group"), this::hasNodes, this::group);
        commands.add(STOP, editor.preview()::stopAll);
        commands.add(EXPORT, editor.preview()::export);
        CommandItems items = new CommandItems(editor.getSite(), commands);
        if (editor.isProject()) {
            items.add(toolBar, "play", STOP, EXPORT);
            items.add(menu, "play", STOP, EXPORT, "|");
        }
        items.add(menu, RENAME, "comment", "group", "|", CUT, COPY, PASTE);
    }

    /** The one node or group that a selection is about. */
    public static Optional<Part> partOf(Selection selection, GraphDiagram diagram) {
        Optional<Part> node = selection.leadNode().flatMap(diagram::node).map(Part.class::cast);
        return node.or(() -> selection.groups().stream().findFirst().flatMap(diagram::group));
    }

    private DiagramCanvas canvas() {
        return editor.canvas();
    }

    private boolean hasNodes() {
        return !canvas().selection().nodesWithMembers(canvas().scene()).isEmpty();
    }

    private boolean hasPart() {
        return editor.shown()
                .flatMap(diagram -> partOf(canvas().selection(), diagram))
                .isPresent();
    }

    private List<Node> selected(GraphDiagram diagram) {
        return canvas().selection().nodesWithMembers(canvas().scene()).stream()
                .map(diagram::require)
                .toList();
    }

    /** Returns whether the nodes reached the clipboard. */
    private boolean copy() {
        GraphDiagram diagram = editor.shown().orElseThrow();
        Clipboard clipboard = new Clipboard(canvas().getDisplay());
        try {
            String clipping = new GraphEditor(diagram.graph()).clippings().copy(selected(diagram));
            clipboard.setContents(new Object[] {clipping}, new Transfer[] {TextTransfer.getInstance()});
            return true;
        } catch (EditRefusedException refusal) {
            editor.explain(refusal.getMessage());
            return false;
        } finally {
            clipboard.dispose();
        }
    }

    private void cut() {
        if (copy()) {
            editor.edit((edits, diagram) -> edits.nodes().delete(selected(diagram)));
        }
    }

    private void paste() {
        Clipboard clipboard = new Clipboard(canvas().getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        Point at = GraphDiagram.saved(canvas().viewport().toCanvas(canvas().pointerOrMiddle()));
        if (content instanceof String clipping) {
            editor.add((edits, _) -> edits.clippings().paste(clipping, at.x(), at.y()));
        } else {
            editor.explain("the clipboard holds no nodes");
        }
    }

    private void group() {
        askFor("Name of the group", "Group")
                .ifPresent(
                        name -> editor.edit((edits, diagram) -> edits.groups().create(name, selected(diagram))));
    }

    private void ask(String what, Function<Part, String> current, String key) {
        Selection selection = canvas().selection();
        editor.shown()
                .flatMap(diagram -> partOf(selection, diagram))
                .flatMap(part -> askFor(what, Objects.requireNonNullElse(current.apply(part), "")))
                .ifPresent(text -> editor.edit((edits, diagram) -> partOf(selection, diagram)
                        .ifPresent(part -> edits.values().set(part, key, text))));
    }

    private Optional<String> askFor(String what, String initial) {
        InputDialog dialog = new InputDialog(canvas().getShell(), what, what + ":", initial, null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }
}
