package dev.bellows.script.runtime.ui.debug;

import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.LineBreakpoint;

/**
 * A breakpoint on a line of a script. Its marker lies on the script, or for a file of the game or of a dependency on
 * the project that it is seen from.
 */
public final class ScriptBreakpoint extends LineBreakpoint {
    private static final String MARKER = "dev.bellows.script.runtime.ui.breakpoint";
    private static final String CONDITION = "dev.bellows.condition";
    private static final String LIBRARY_FILE = "dev.bellows.libraryFile";

    public static List<ScriptBreakpoint> all() {
        return Arrays.stream(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(ScriptTarget.MODEL))
                .map(ScriptBreakpoint.class::cast)
                .filter(breakpoint -> breakpoint.getMarker().exists())
                .toList();
    }

    static Optional<ScriptBreakpoint> at(Path file, int line) {
        return all().stream()
                .filter(breakpoint -> breakpoint.line() == line
                        && breakpoint.file().location().equals(file))
                .findFirst();
    }

    /** Makes one and registers it. */
    static ScriptBreakpoint add(ModFile file, int line) throws CoreException {
        Optional<IFile> own = file.resource();
        IResource holder = own.<IResource>map(script -> script)
                .or(() -> file.mod().map(OpenMod::resource))
                .orElse(ResourcesPlugin.getWorkspace().getRoot());
        Map<String, Object> attributes = new HashMap<>(Map.of(
                ID, ScriptTarget.MODEL, ENABLED, true, IMarker.LINE_NUMBER, line, IMarker.MESSAGE, "Breakpoint"));
        if (own.isEmpty()) {
            attributes.put(LIBRARY_FILE, file.location().toString());
        }
        ScriptBreakpoint made = new ScriptBreakpoint();
        made.setMarker(holder.createMarker(MARKER, attributes));
        DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(made);
        return made;
    }

    @Override
    public String getModelIdentifier() {
        return ScriptTarget.MODEL;
    }

    boolean isInLibrary() {
        return !(getMarker().getResource() instanceof IFile);
    }

    ModFile file() {
        IResource holder = getMarker().getResource();
        Path library = Path.of(getMarker().getAttribute(LIBRARY_FILE, ""));
        if (holder instanceof IProject) {
            return ModFile.of(holder).sibling(library);
        }
        return isInLibrary() ? new ModFile(Optional.empty(), library) : ModFile.of(holder);
    }

    int line() {
        return getMarker().getAttribute(IMarker.LINE_NUMBER, 1);
    }

    boolean isOn() {
        return getMarker().getAttribute(ENABLED, false);
    }

    String condition() {
        return getMarker().getAttribute(CONDITION, "");
    }

    public void setCondition(String condition) throws CoreException {
        setAttributes(new String[] {CONDITION, IMarker.MESSAGE}, new Object[] {
            condition.strip(), condition.isBlank() ? "Breakpoint" : "Breakpoint if " + condition.strip()
        });
    }
}
