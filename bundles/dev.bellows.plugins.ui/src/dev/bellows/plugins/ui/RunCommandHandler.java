package dev.bellows.plugins.ui;

import dev.bellows.ui.mods.ModProjects;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the {@link CommandDialog} in the folder of the selected mod. */
public final class RunCommandHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        IResource selected =
                Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class);
        Path folder = Stream.concat(
                        Stream.of(selected, Adapters.adapt(HandlerUtil.getActiveEditorInput(event), IResource.class)),
                        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()))
                .filter(resource -> resource != null
                        && resource.getProject() != null
                        && resource.getProject().isOpen())
                .map(resource -> ModProjects.pathOf(resource.getProject()))
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home")));
        new CommandDialog(HandlerUtil.getActiveShell(event), folder).open();
        return null;
    }
}
