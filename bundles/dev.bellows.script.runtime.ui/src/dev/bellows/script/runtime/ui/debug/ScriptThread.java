package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Stop;
import dev.bellows.script.runtime.debug.StoppedFrame;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.ui.Sources;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Whichever script thread is running; only one does at a time. */
@NonNullByDefault({})
final class ScriptThread extends Steerable implements IThread {
    private volatile Stop stop;
    private volatile boolean onStep;
    private volatile List<ScriptFrame> frames = List.of();

    ScriptThread(ScriptTarget target) {
        super(target);
    }

    /** Null while it runs. */
    Stop stop() {
        return stop;
    }

    boolean isOnStep() {
        return onStep;
    }

    /** The frames of calls that are still under way stay the same elements, so that the views keep their state. */
    void stopped(Stop now) {
        boolean first = frames.isEmpty();
        List<ScriptFrame> old = frames.reversed();
        List<ScriptFrame> current = new ArrayList<>();
        for (StoppedFrame frame : now.frames().reversed()) {
            int depth = current.size();
            boolean same = depth < old.size()
                    && old.get(depth).getName().equals(frame.location().function());
            current.add(same ? old.get(depth).movedTo(frame) : new ScriptFrame(this, frame));
        }
        frames = current.reversed();
        target().showWaiting(now.threads());
        stop = now;
        onStep = false;
        int detail = switch (now.reason()) {
            case STEP -> DebugEvent.STEP_END;
            case PAUSE -> DebugEvent.CLIENT_REQUEST;
            case BREAKPOINT, ERROR -> DebugEvent.BREAKPOINT;
        };
        UiThread.later(() -> {
            if (first) {
                Views.reveal(Sources.page(), IDebugUIConstants.ID_DEBUG_VIEW);
                if (Sources.page().findViewReference(IDebugUIConstants.ID_VARIABLE_VIEW) == null) {
                    Views.reveal(Sources.page(), IDebugUIConstants.ID_EXPRESSION_VIEW);
                }
                Views.reveal(Sources.page(), IDebugUIConstants.ID_VARIABLE_VIEW);
            }
            fireSuspendEvent(detail);
        });
    }

    void go(Debugger.Resume kind, int thread, int detail) {
        if (stop != null) {
            stop = null;
            onStep = kind != Debugger.Resume.CONTINUE;
            fireResumeEvent(detail);
            target().showWaiting(List.of());
            target().debugger().resume(kind, thread);
        }
    }

    @Override
    public IStackFrame[] getStackFrames() {
        return hasStackFrames() ? frames.toArray(IStackFrame[]::new) : new IStackFrame[0];
    }

    @Override
    public boolean hasStackFrames() {
        return isSuspended();
    }

    @Override
    public IStackFrame getTopStackFrame() {
        return hasStackFrames() ? frames.getFirst() : null;
    }

    @Override
    public int getPriority() {
        return 0;
    }

    @Override
    public String getName() {
        Stop now = stop;
        if (now == null || isTerminated()) {
            return isTerminated() ? "Ended" : "Running";
        }
        if (!now.detail().isEmpty()) {
            return "Stopped: " + now.detail();
        }
        return now.reason() == Stop.Reason.BREAKPOINT ? "Stopped at a breakpoint" : "Stopped";
    }

    @Override
    public IBreakpoint[] getBreakpoints() {
        Stop now = stop;
        if (now == null || now.reason() != Stop.Reason.BREAKPOINT) {
            return new IBreakpoint[0];
        }
        Location place = now.frames().getFirst().location();
        return ScriptBreakpoint.at(Objects.requireNonNull(place.file()), place.line()).stream()
                .toArray(IBreakpoint[]::new);
    }
}
