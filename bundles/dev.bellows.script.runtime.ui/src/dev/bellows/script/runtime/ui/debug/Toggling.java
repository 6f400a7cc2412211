package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.ui.Sources;
import dev.bellows.ui.mods.ModFile;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;

/** Sets and removes breakpoints in the script editor. */
@NonNullByDefault({})
public final class Toggling implements IToggleBreakpointsTargetFactory, IToggleBreakpointsTarget {
    private static final String ID = "dev.bellows.script.runtime.ui.toggling";

    private final LibraryBreakpoints libraries = new LibraryBreakpoints();

    @Override
    public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
        return Set.of(ID);
    }

    @Override
    public String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
        return ID;
    }

    @Override
    public IToggleBreakpointsTarget createToggleTarget(String id) {
        return this;
    }

    @Override
    public String getToggleTargetName(String id) {
        return "Script Breakpoints";
    }

    @Override
    public String getToggleTargetDescription(String id) {
        return "Stop at a line of Enforce Script";
    }

    @Override
    public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        libraries.start();
        return selection instanceof ITextSelection && Sources.fileOf(part).isPresent();
    }

    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        libraries.start();
        ModFile file = Sources.fileOf(part).orElseThrow();
        int line = ((ITextSelection) selection).getStartLine() + 1;
        Optional<ScriptBreakpoint> existing = find(part, line);
        if (existing.isPresent()) {
            existing.get().delete();
        } else {
            ScriptBreakpoint.add(file, line);
        }
    }

    /** In a text with unsaved changes, a breakpoint has moved with its line, though its marker has not yet. */
    static Optional<ScriptBreakpoint> find(IWorkbenchPart part, int line) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        ModFile file = Sources.fileOf(part).orElseThrow();
        if (!editor.isDirty()
                || !(editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput())
                        instanceof AbstractMarkerAnnotationModel model)) {
            return ScriptBreakpoint.at(file.location(), line);
        }
        IRegion region = Sources.lineOf(Sources.documentOf(part).orElseThrow(), line);
        return ScriptBreakpoint.all().stream()
                .filter(breakpoint -> model.getMarkerPosition(breakpoint.getMarker()) != null
                        && model.getMarkerPosition(breakpoint.getMarker())
                                .overlapsWith(region.getOffset(), region.getLength() + 1))
                .findFirst();
    }

    @Override
    public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {}

    @Override
    public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {}
}
