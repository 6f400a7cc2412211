package dev.bellows.script.runtime.ui.launch;

import dev.bellows.script.runtime.ui.Sources;
import dev.bellows.ui.mods.ModProjects;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** The entries of Run As and Debug As. Its data in the extension is {@code script} or {@code tests}. */
@NonNullByDefault({})
public final class RunAs implements ILaunchShortcut2, IExecutableExtension {
    private String kind = "script";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        kind = String.valueOf(data);
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection items
                && Adapters.adapt(items.getFirstElement(), IResource.class) instanceof IResource resource) {
            launch(ModProjects.pathOf(resource), mode);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        Sources.fileOf(editor).ifPresent(file -> launch(file.location(), mode));
    }

    /** None, so that Run comes here. The platform would otherwise take a configuration that was made for another file. */
    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
        return new ILaunchConfiguration[0];
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
        return new ILaunchConfiguration[0];
    }

    @Override
    public IResource getLaunchableResource(ISelection selection) {
        return null;
    }

    @Override
    public IResource getLaunchableResource(IEditorPart editor) {
        return null;
    }

    private void launch(Path path, String mode) {
        try {
            DebugUITools.launch(configurationOf(path, !kind.equals("script")), mode);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    /** The one that there is for a path, or else a new one. */
    private static ILaunchConfiguration configurationOf(Path path, boolean tests) throws CoreException {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type =
                launches.getLaunchConfigurationType(tests ? LaunchSettings.TESTS_TYPE : LaunchSettings.SCRIPT_TYPE);
        LaunchSettings wanted = LaunchSettings.standard(tests, path.toString());
        for (ILaunchConfiguration stored : launches.getLaunchConfigurations(type)) {
            LaunchSettings settings = LaunchSettings.of(stored);
            if (settings.path().equals(wanted.path()) && settings.target().equals(wanted.target())) {
                return stored;
            }
        }
        String name = String.valueOf(path.getFileName()).replaceFirst("\\.[cC]$", "");
        ILaunchConfigurationWorkingCopy made = type.newInstance(null, launches.generateLaunchConfigurationName(name));
        wanted.storeIn(made);
        return made.doSave();
    }
}
