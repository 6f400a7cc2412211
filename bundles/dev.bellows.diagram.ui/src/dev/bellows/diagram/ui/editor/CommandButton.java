package dev.bellows.diagram.ui.editor;

import java.util.Arrays;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.statushandlers.StatusManager;

/** A button for one part's handler of a command. The platform's own go grey while another part has the focus. */
final class CommandButton extends Action {
    private final IWorkbenchPartSite site;
    private final IHandler handler;

    CommandButton(IWorkbenchPartSite site, String id, IHandler handler) {
        this.site = site;
        this.handler = handler;
        Command command = site.getService(ICommandService.class).getCommand(id);
        try {
            setText(command.getName());
            setToolTipText(command.getName() + keyOf(id) + "\n" + command.getDescription());
        } catch (NotDefinedException e) {
            throw new IllegalArgumentException(id, e);
        }
        setImageDescriptor(site.getService(ICommandImageService.class).getImageDescriptor(id));
        setEnabled(handler.isEnabled());
        handler.addHandlerListener(_ -> setEnabled(handler.isEnabled()));
    }

    private String keyOf(String id) {
        return Arrays.stream(site.getService(IBindingService.class).getBindings())
                .filter(binding -> binding.getParameterizedCommand() != null
                        && binding.getParameterizedCommand().getId().equals(id))
                .map(binding -> " (" + binding.getTriggerSequence().format() + ")")
                .findFirst()
                .orElse("");
    }

    @Override
    public void run() {
        site.getPage().activate(site.getPart());
        try {
            handler.execute(new ExecutionEvent());
        } catch (ExecutionException e) {
            StatusManager.getManager().handle(Status.error(getText() + " failed", e), StatusManager.SHOW);
        }
    }
}
