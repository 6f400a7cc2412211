package dev.bellows.ui.tests;

import static dev.bellows.ui.tests.Workbench.waitFor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** What the windows show, and the steps through pop-up lists and dialogs. */
public final class Screen {
    private Screen() {}

    public static <T extends Control> List<T> visible(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(shell -> Hand.find(shell, type).stream())
                .filter(Control::isVisible)
                .distinct()
                .toList();
    }

    public static List<String> rows() {
        return visible(Tree.class).stream()
                .flatMap(tree -> rows(tree.getItems()))
                .toList();
    }

    private static Stream<String> rows(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item.getText()), rows(item.getItems())));
    }

    public static void awaitRow(String part) throws Exception {
        waitFor("a row with '" + part + "'", () -> rows().stream().anyMatch(row -> row.contains(part)));
    }

    /** Takes the first line of the list of proposals, once it starts so, and returns all of them. */
    public static List<String> takeProposal(String start) throws Exception {
        waitFor("the proposal '" + start + "'", () -> proposals(start).isPresent());
        Table table = proposals(start).orElseThrow();
        List<String> lines =
                Arrays.stream(table.getItems()).map(TableItem::getText).toList();
        table.setSelection(0);
        table.notifyListeners(SWT.DefaultSelection, new Event());
        return lines;
    }

    /** The open list of proposals, if its first line starts so. */
    public static Optional<Table> proposals(String start) {
        return visible(Table.class).stream()
                .filter(table ->
                        table.getItemCount() > 0 && table.getItem(0).getText().startsWith(start))
                .findFirst();
    }

    public static Optional<Button> button(String label) {
        return visible(Button.class).stream()
                .filter(button ->
                        button.isEnabled() && button.getText().replace("&", "").equals(label))
                .findFirst();
    }

    /** A dialog runs an event loop of its own, so each step is polled from a timer until it answers true. */
    public static void meanwhile(BooleanSupplier... steps) {
        Display.getCurrent().timerExec(20, () -> {
            boolean done = steps[0].getAsBoolean();
            if (!done || steps.length > 1) {
                meanwhile(Arrays.copyOfRange(steps, done ? 1 : 0, steps.length));
            }
        });
    }

    public static BooleanSupplier typing(String title, String... typed) {
        return () -> {
            List<Text> boxes = visible(Text.class).stream()
                    .filter(box -> box.getShell().getText().startsWith(title) && box.getEditable())
                    .toList();
            for (int i = 0; i < Math.min(typed.length, boxes.size()); i++) {
                boxes.get(i).setText(typed[i]);
            }
            return !boxes.isEmpty();
        };
    }

    public static BooleanSupplier clicking(String label) {
        return () -> button(label)
                .map(button -> {
                    Display.getCurrent().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
                    return true;
                })
                .orElse(false);
    }

    public static void awaitEditor(String title) throws Exception {
        waitFor(
                "the editor of " + title,
                () -> Workbench.page().getActiveEditor() != null
                        && Workbench.page().getActiveEditor().getTitle().equals(title));
    }
}
