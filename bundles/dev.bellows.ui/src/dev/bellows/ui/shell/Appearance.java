package dev.bellows.ui.shell;

import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/** The colours of the current theme. For the UI thread only. */
public final class Appearance {
    private Appearance() {}

    /** A colour that a bundle declares under {@code org.eclipse.ui.themes}. */
    public static Color colour(String id) {
        return themes().getCurrentTheme().getColorRegistry().get(id);
    }

    public static boolean isDark() {
        return colour("dev.bellows.ui.ground").getRGB().getHSB()[2] < 0.5;
    }

    /** Runs an action whenever a colour or font changes, for as long as the control lives. */
    public static void onChange(Control control, Runnable action) {
        IPropertyChangeListener listener = _ -> UiThread.later(control, action);
        themes().addPropertyChangeListener(listener);
        control.addDisposeListener(_ -> themes().removePropertyChangeListener(listener));
    }

    /** A check box for a view. The theme would give it a background that hides its tick on GTK. */
    public static Button checkBox(Composite parent) {
        Button box = new Button(parent, SWT.CHECK);
        box.setData("org.eclipse.e4.ui.css.disabled", SWT.getPlatform().equals("gtk"));
        return box;
    }

    private static IThemeManager themes() {
        return PlatformUI.getWorkbench().getThemeManager();
    }
}
