package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.ui.LineMarks;
import dev.bellows.ui.shell.UiThread;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointsListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;

/** Draws the breakpoints of files that are no resources, whose editors show no markers. */
@NonNullByDefault({})
final class LibraryBreakpoints implements IBreakpointsListener {
    private LineMarks marks;

    /** For the UI thread. */
    void start() {
        if (marks == null) {
            marks = new LineMarks((file, _) -> ScriptBreakpoint.all().stream()
                    .filter(breakpoint -> breakpoint.isInLibrary()
                            && breakpoint.file().location().equals(file))
                    .collect(Collectors.toMap(
                            ScriptBreakpoint::line,
                            breakpoint -> new SimpleMarkerAnnotation(
                                    "org.eclipse.debug.core.breakpoint", breakpoint.getMarker()),
                            (one, _) -> one)));
            DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
            UiThread.later(marks::refresh);
        }
    }

    @Override
    public void breakpointsAdded(IBreakpoint[] breakpoints) {
        UiThread.later(marks::refresh);
    }

    @Override
    public void breakpointsRemoved(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
        UiThread.later(marks::refresh);
    }

    @Override
    public void breakpointsChanged(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
        UiThread.later(marks::refresh);
    }
}
