package dev.bellows.ui.shell;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;

/** Makes messages and the names in a file fit for widgets, and asks for names. */
public final class Texts {
    private Texts() {}

    /** A reason as the command line gives it, made into a sentence. */
    public static String sentence(String reason) {
        return Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + (reason.endsWith(".") ? "" : ".");
    }

    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    /** For labels, menus and tool tips, in which a lone ampersand marks a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Empty when the user cancels. */
    public static Optional<String> ask(Control owner, String title, String prompt, String initial) {
        InputDialog dialog =
                new InputDialog(owner.getShell(), title, prompt, initial, text -> text.isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
