package dev.bellows.ui.tests.tasks;

import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.ui.editor.TaskEditor;
import dev.bellows.tasks.ui.simulator.SimulatorView;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** A task editor and its views as a user handles them: by ids, titles and the labels of buttons. */
record Desk(TaskEditor editor) {
    static Desk of(IEditorPart part) throws Exception {
        TaskEditor editor = (TaskEditor) part;
        waitFor("the tasks", () -> editor.model().isPresent() && editor.canvas().getSize().x > 100);
        Workbench.settle();
        editor.canvas().fit();
        return new Desk(editor);
    }

    IDocument document() {
        ITextEditor source = (ITextEditor) editor.findEditors(editor.getEditorInput())[0];
        return source.getDocumentProvider().getDocument(source.getEditorInput());
    }

    Task task(String id) {
        return editor.model().orElseThrow().task(id).orElseThrow();
    }

    /** A pixel in the head of a task's node. */
    Point grip(String id) {
        Box box = editor.canvas().scene().node(id).orElseThrow().box();
        return editor.canvas().viewport().toPixel(box.corner().plus(new Point(30, 12)));
    }

    void drag(String id, Point to) {
        Hand.drag(editor.canvas(), grip(id).x(), grip(id).y(), to.x(), to.y());
    }

    /** Selects a task and types a value into its row of the Properties view. */
    void set(String id, String property, String value) throws Exception {
        drag(id, grip(id));
        waitFor(
                "the properties of " + id,
                () -> named(Text.class, "id")
                        .filter(box -> box.getText().equals(id))
                        .isPresent());
        Hand.enter(named(Text.class, property).orElseThrow(), value);
    }

    <T extends Control> List<T> shown(Class<T> type) {
        return Hand.find(editor.canvas().getShell(), type).stream()
                .filter(Control::isVisible)
                .toList();
    }

    <T extends Control> Optional<T> named(Class<T> type, String path) {
        return shown(type).stream()
                .filter(control -> path.equals(control.getData("path")))
                .findFirst();
    }

    void simulate() throws Exception {
        Workbench.page().activate(editor);
        Workbench.execute("dev.bellows.tasks.ui.simulate");
        waitFor(
                "the simulator",
                () -> named(Table.class, "tasks")
                        .filter(list -> list.getItemCount() > 0)
                        .isPresent());
    }

    /** The rows of the player's list, with the cells that are not empty. */
    List<String> rows() {
        return Arrays.stream(named(Table.class, "tasks").orElseThrow().getItems())
                .map(item -> IntStream.range(0, 4)
                        .mapToObj(item::getText)
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    void awaitRow(String row) throws Exception {
        waitFor("the row " + row, () -> rows().contains(row));
    }

    void awaitLabel(String part) throws Exception {
        waitFor(
                "the words " + part,
                () -> shown(Label.class).stream()
                        .anyMatch(label -> label.getText().contains(part)));
    }

    void be(String player) throws Exception {
        Combo players = named(Combo.class, "player").orElseThrow();
        players.select(IntStream.range(0, players.getItemCount())
                .filter(i -> players.getItem(i).startsWith(player + " "))
                .findFirst()
                .orElseThrow());
        players.notifyListeners(SWT.Selection, new Event());
        awaitViews();
    }

    void choose(String title) throws Exception {
        Table list = named(Table.class, "tasks").orElseThrow();
        list.select(rows().stream().map(row -> row.split("\\|")[0]).toList().indexOf(title));
        list.notifyListeners(SWT.Selection, new Event());
        awaitViews();
    }

    void press(String label) throws Exception {
        shown(Button.class).stream()
                .filter(button -> button.getText().equals(label) && button.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        awaitViews();
    }

    /** Runs a button of the simulator's tool bar. */
    void tool(String id) throws Exception {
        var bar = Workbench.page()
                .findView(SimulatorView.ID)
                .getViewSite()
                .getActionBars()
                .getToolBarManager();
        IAction action = ((ActionContributionItem) bar.find(id)).getAction();
        assertTrue(action.isEnabled(), id);
        action.run();
        awaitViews();
    }

    /** The views refresh from the queue of the UI thread, so they have when a later entry of it has run. */
    static void awaitViews() throws Exception {
        AtomicBoolean reached = new AtomicBoolean();
        org.eclipse.swt.widgets.Display.getCurrent().asyncExec(() -> reached.set(true));
        waitFor("the views", reached::get);
    }

    /** Answers the dialog of this title when it opens. */
    static void answer(String title, String text) {
        var display = org.eclipse.swt.widgets.Display.getCurrent();
        display.timerExec(
                20,
                () -> Arrays.stream(display.getShells())
                        .filter(shell -> shell.getText().equals(title) && shell.isVisible())
                        .findFirst()
                        .ifPresentOrElse(
                                shell -> {
                                    Hand.find(shell, Text.class).getFirst().setText(text);
                                    shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                                },
                                () -> answer(title, text)));
    }
}
