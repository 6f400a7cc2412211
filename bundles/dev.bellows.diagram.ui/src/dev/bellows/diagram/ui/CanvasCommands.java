package dev.bellows.diagram.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Handles workbench commands for a canvas. Its keys are plain letters, so they are bound only while the canvas has the
 * focus.
 */
public final class CanvasCommands {
    private static final String CONTEXT = "dev.bellows.diagram.ui.context";

    private final IHandlerService handlers;
    private final IContextService contexts;
    private final List<Handler> all = new ArrayList<>();
    private final List<IHandlerActivation> activations = new ArrayList<>();
    private @Nullable IContextActivation keys;

    /** One command, whose state is asked again on {@link CanvasCommands#refresh}. */
    private static final class Handler extends AbstractHandler {
        private final String command;
        private final BooleanSupplier possible;
        private final Runnable action;

        Handler(String command, BooleanSupplier possible, Runnable action) {
            this.command = command;
            this.possible = possible;
            this.action = action;
        }

        @Override
        public void setEnabled(@Nullable Object context) {
            setBaseEnabled(possible.getAsBoolean());
        }

        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            action.run();
            return null;
        }
    }

    public CanvasCommands(IServiceLocator site, Control canvas) {
        handlers = site.getService(IHandlerService.class);
        contexts = site.getService(IContextService.class);
        canvas.addListener(SWT.FocusIn, _ -> bindKeys(true));
        canvas.addListener(SWT.FocusOut, _ -> bindKeys(false));
        canvas.addListener(SWT.Dispose, _ -> setActive(false));
    }

    public void add(String command, Runnable action) {
        add(command, () -> true, action);
    }

    public void add(String command, BooleanSupplier possible, Runnable action) {
        all.add(new Handler(command, possible, action));
    }

    public IHandler handlerOf(String command) {
        return all.stream()
                .filter(handler -> handler.command.equals(command))
                .findFirst()
                .orElseThrow();
    }

    /** The commands are handled while the canvas is the page that its editor shows. */
    public void setActive(boolean active) {
        handlers.deactivateHandlers(activations);
        activations.clear();
        if (active) {
            refresh();
            all.forEach(handler -> activations.add(handlers.activateHandler(handler.command, handler)));
        } else {
            bindKeys(false);
        }
    }

    public void refresh() {
        all.forEach(handler -> handler.setEnabled(null));
    }

    private void bindKeys(boolean bound) {
        if (keys != null) {
            contexts.deactivateContext(keys);
        }
        keys = bound ? contexts.activateContext(CONTEXT) : null;
    }
}
