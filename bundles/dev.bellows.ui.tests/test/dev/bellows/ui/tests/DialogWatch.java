package dev.bellows.ui.tests;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Closes a dialog that no test answers, which would otherwise hold up the build for ever. */
final class DialogWatch implements Runnable {
    private static final int INTERVAL_MILLIS = 20_000;

    private final Consumer<String> complain;
    private List<Shell> seen = List.of();

    DialogWatch(Consumer<String> complain) {
        this.complain = complain;
    }

    void start() {
        Display.getCurrent().timerExec(INTERVAL_MILLIS, this);
    }

    void stop() {
        Display.getCurrent().timerExec(-1, this);
    }

    @Override
    public void run() {
        List<Shell> open = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0)
                .toList();
        for (Shell dialog : open) {
            if (seen.contains(dialog) && !dialog.isDisposed()) {
                complain.accept("nobody answered '" + dialog.getText() + "': "
                        + Hand.find(dialog, Label.class).stream()
                                .map(Label::getText)
                                .toList());
                dialog.close();
            }
        }
        seen = open;
        start();
    }
}
