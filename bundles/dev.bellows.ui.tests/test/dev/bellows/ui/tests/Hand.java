package dev.bellows.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Mouse and keyboard events, sent through the same listeners and key bindings as real ones. */
public final class Hand {
    private Hand() {}

    public static void click(Control control, double x, double y) {
        drag(control, x, y, x, y);
    }

    public static void drag(Control control, double fromX, double fromY, double toX, double toY) {
        mouse(control, SWT.MouseMove, fromX, fromY, 0);
        mouse(control, SWT.MouseDown, fromX, fromY, 0);
        mouse(control, SWT.MouseMove, (fromX + toX) / 2, (fromY + toY) / 2, SWT.BUTTON1);
        mouse(control, SWT.MouseMove, toX, toY, SWT.BUTTON1);
        mouse(control, SWT.MouseUp, toX, toY, SWT.BUTTON1);
    }

    public static void doubleClick(Control control, double x, double y) {
        click(control, x, y);
        mouse(control, SWT.MouseDown, x, y, 0);
        mouse(control, SWT.MouseDoubleClick, x, y, 0);
        mouse(control, SWT.MouseUp, x, y, SWT.BUTTON1);
    }

    /** One event of the left button. */
    public static void mouse(Control control, int type, double x, double y, int stateMask) {
        Event event = new Event();
        event.x = (int) Math.round(x);
        event.y = (int) Math.round(y);
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = stateMask;
        control.notifyListeners(type, event);
    }

    /** Presses a key, such as {@code 'a'} or {@code SWT.DEL}, once the control has the focus. */
    public static void press(Control control, int modifiers, int key) throws Exception {
        Workbench.waitFor("the focus", () -> {
            control.getShell().forceActive();
            return control.setFocus() && Display.getCurrent().getActiveShell() == control.getShell();
        });
        Workbench.waitFor("the window system", () -> true);
        Event event = new Event();
        event.keyCode = key;
        event.character = key < 128 ? (char) ((modifiers & SWT.CTRL) != 0 ? key & 0x1F : key) : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** Replaces the text of a box and presses Enter. */
    public static void enter(Text box, String text) {
        box.setText(text);
        box.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Waits for the pop-up list whose title starts so, types into it, and takes the first choice. */
    public static void pick(String title, String typed) throws Exception {
        Workbench.waitFor("the list '" + title + "'", () -> !shells(title).isEmpty());
        enter(find(shells(title).getFirst(), Text.class).getFirst(), typed);
    }

    private static List<Shell> shells(String title) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().startsWith(title))
                .toList();
    }

    /** The controls of a type at any depth. */
    public static <T extends Control> List<T> find(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
        }
        return found;
    }
}
