package dev.bellows.ui.shell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A small pop-up list that typing narrows down. Enter or a click takes a choice, and Escape leaves. */
public final class Picker {
    /**
     * One line of the list.
     *
     * @param note a few words beside the label, which are searched too
     * @param help a sentence shown while the line is selected
     */
    public record Choice(String label, String note, String help, Runnable action) {}

    private static final Point SIZE = new Point(420, 380);

    private final Control owner;
    private final List<Choice> choices;
    private final Shell shell;
    private final Text search;
    private final Table table;
    private final Label help;
    private List<Choice> shown = List.of();

    private Picker(Control owner, String prompt, List<Choice> choices) {
        this.owner = owner;
        this.choices = choices;
        shell = new Shell(owner.getShell(), SWT.TOOL | SWT.BORDER);
        shell.setText(prompt);
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(4, 4).applyTo(shell);
        new Label(shell, SWT.NONE).setText(Texts.literal(prompt));
        search = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Type to search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new Table(shell, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL | SWT.VIRTUAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        new TableColumn(table, SWT.NONE).setWidth(SIZE.x * 55 / 100);
        new TableColumn(table, SWT.NONE).setWidth(SIZE.x * 36 / 100);
        help = new Label(shell, SWT.WRAP);
        boolean hasHelp = choices.stream().anyMatch(choice -> !choice.help().isEmpty());
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, hasHelp ? 56 : 20).applyTo(help);
    }

    /** Opens the list at a point of the owner. */
    public static void open(Control owner, Point at, String prompt, List<Choice> choices) {
        new Picker(owner, prompt, choices).open(owner.toDisplay(at));
    }

    private void open(Point at) {
        table.addListener(SWT.SetData, event -> {
            Choice choice = shown.get(event.index);
            ((TableItem) event.item).setText(new String[] {choice.label(), choice.note()});
        });
        table.addListener(SWT.Selection, _ -> select(table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, _ -> take());
        table.addListener(SWT.MouseUp, event -> {
            if (table.getItem(new Point(event.x, event.y)) != null) {
                take();
            }
        });
        search.addListener(SWT.Modify, _ -> narrow());
        search.addListener(SWT.DefaultSelection, _ -> take());
        search.addListener(SWT.KeyDown, this::step);
        shell.addListener(SWT.Deactivate, _ -> UiThread.later(shell, shell::close));
        Rectangle screen = owner.getMonitor().getClientArea();
        shell.setBounds(
                Math.max(screen.x, Math.min(at.x, screen.x + screen.width - SIZE.x)),
                Math.max(screen.y, Math.min(at.y, screen.y + screen.height - SIZE.y)),
                SIZE.x,
                SIZE.y);
        narrow();
        shell.open();
        search.setFocus();
    }

    private void step(Event key) {
        if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
            key.doit = false;
            if (!shown.isEmpty()) {
                int step = key.keyCode == SWT.ARROW_DOWN ? 1 : -1;
                select(Math.floorMod(table.getSelectionIndex() + step, shown.size()));
            }
        }
    }

    private void narrow() {
        String typed = search.getText().strip().toLowerCase(Locale.ROOT);
        shown = choices.stream()
                .filter(choice -> Arrays.stream(typed.split("\\s+"))
                        .allMatch((choice.label() + " " + choice.note()).toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparingInt(choice -> rank(choice.label().toLowerCase(Locale.ROOT), typed)))
                .toList();
        table.removeAll();
        table.setItemCount(shown.size());
        select(0);
    }

    private static int rank(String label, String typed) {
        if (label.equals(typed)) {
            return 0;
        }
        if (label.startsWith(typed)) {
            return 1;
        }
        return label.contains(typed) ? 2 : 3;
    }

    private void select(int index) {
        if (index < 0 || index >= shown.size()) {
            help.setText(shown.isEmpty() ? "Nothing fits." : "");
            return;
        }
        table.setSelection(index);
        help.setText(Texts.literal(shown.get(index).help()));
    }

    private void take() {
        int index = table.getSelectionIndex();
        if (index >= 0) {
            Choice choice = shown.get(index);
            shell.close();
            owner.setFocus();
            choice.action().run();
        }
    }
}
