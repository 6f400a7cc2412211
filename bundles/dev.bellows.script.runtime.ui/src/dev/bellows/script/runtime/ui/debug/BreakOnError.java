package dev.bellows.script.runtime.ui.debug;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.eclipse.ui.menus.UIElement;

/** The switch that says whether a script that fails stops in the debugger. */
@NonNullByDefault({})
public final class BreakOnError extends AbstractHandler implements IElementUpdater {
    private static final String NODE = "dev.bellows.script.runtime.ui";
    private static final String KEY = "breakOnError";

    static boolean isOn() {
        return InstanceScope.INSTANCE.getNode(NODE).getBoolean(KEY, true);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        InstanceScope.INSTANCE.getNode(NODE).putBoolean(KEY, !isOn());
        event.getCommand().getState(RegistryToggleState.STATE_ID).setValue(isOn());
        for (IDebugTarget target : DebugPlugin.getDefault().getLaunchManager().getDebugTargets()) {
            if (target instanceof ScriptTarget own) {
                own.synchronise();
            }
        }
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .refreshElements(event.getCommand().getId(), null);
        return null;
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        element.setChecked(isOn());
    }
}
