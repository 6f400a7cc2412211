package dev.bellows.tasks.ui.editor;

import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.editor.CommandItems;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.plan.PlanWriter;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The commands of a task tree beyond those of every diagram. */
record TreeActions(TaskEditor editor) {
    private static final String OURS = "dev.bellows.tasks.ui.";
    private static final String SIMULATE = OURS + "simulate";
    private static final String UNNEST = OURS + "unnest";
    private static final String IMPORT = OURS + "import";
    private static final String SCRIPT = OURS + "exportScript";
    private static final String LAYER = OURS + "exportLayer";
    private static final String CUT = IWorkbenchCommandConstants.EDIT_CUT;
    private static final String COPY = IWorkbenchCommandConstants.EDIT_COPY;
    private static final String PASTE = IWorkbenchCommandConstants.EDIT_PASTE;

    void contribute(CanvasCommands commands, IToolBarManager toolBar, MenuManager menu) {
        commands.add(SIMULATE, editor::simulate);
        commands.add(
                UNNEST,
                () -> editor.lead().map(Task::getParent).isPresent(),
                () -> editor.edit(diagram -> TreeHost.free(selected(), diagram)));
        commands.add(COPY, () -> !selected().isEmpty(), this::copy);
        commands.add(CUT, () -> !selected().isEmpty(), this::cut);
        commands.add(PASTE, this::paste);
        CommandItems items = new CommandItems(editor.getSite(), commands);
        items.add(toolBar, SIMULATE);
        items.add(menu, UNNEST, SIMULATE, "|", CUT, COPY, PASTE);
        if (editor.isPlan()) {
            PlanExport export = new PlanExport(editor);
            commands.add(IMPORT, new TaskImport(editor)::offer);
            commands.add(SCRIPT, () -> export.ask("c"));
            commands.add(LAYER, () -> export.ask("layer"));
            items.add(toolBar, "|", IMPORT, SCRIPT, LAYER);
            items.add(menu, "|", IMPORT, SCRIPT, LAYER);
        }
    }

    private Set<String> selected() {
        return editor.canvas().selection().nodes();
    }

    /** The clipboard gets the tasks as a plan, so they can be pasted into any plan, prefab or layer. */
    private void copy() {
        TaskDiagram diagram = editor.model().orElseThrow();
        TaskDocument document = diagram.document();
        Set<Task> chosen = Set.copyOf(TaskTree.outermost(TaskEditor.tasksOf(selected(), diagram)));
        Iterator<Task> copies = TaskTree.all(document.copies()).iterator();
        Plan clipping = TaskTree.emptyPlan();
        for (Task task : TaskTree.all(document.plan())) {
            Task copy = copies.next();
            if (chosen.contains(task)) {
                clipping.getTasks().add(copy);
            }
        }
        Clipboard clipboard = new Clipboard(editor.canvas().getDisplay());
        clipboard.setContents(new Object[] {PlanWriter.write(clipping)}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void cut() {
        copy();
        editor.edit(diagram -> diagram.document().remove(TaskEditor.tasksOf(selected(), diagram)));
    }

    private void paste() {
        Clipboard clipboard = new Clipboard(editor.canvas().getDisplay());
        PlanDocument clipping =
                PlanDocument.parse(Objects.toString(clipboard.getContents(TextTransfer.getInstance()), ""));
        clipboard.dispose();
        if (clipping.faults().isEmpty() && !clipping.plan().getTasks().isEmpty()) {
            boolean underRoot = editor.model()
                    .filter(diagram -> diagram.document().isPrefab())
                    .isPresent();
            editor.add(clipping.copies(), editor.canvas().selection().leadNode().filter(_ -> underRoot));
        } else {
            editor.explain("The clipboard holds no tasks.");
        }
    }
}
