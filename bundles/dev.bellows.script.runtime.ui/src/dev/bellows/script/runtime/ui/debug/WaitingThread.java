package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.StoppedThread;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A script thread that sleeps or waits while another has stopped. It is shown for that one stop. */
@NonNullByDefault({})
final class WaitingThread extends Steerable implements IThread {
    private final int index;
    private final String name;
    private final IStackFrame[] frames;

    WaitingThread(ScriptTarget target, StoppedThread thread, int index) {
        super(target);
        this.index = index;
        this.name = thread.label();
        this.frames = thread.frames().stream()
                .map(frame -> new ScriptFrame(this, frame))
                .toArray(IStackFrame[]::new);
    }

    @Override
    int threadIndex() {
        return index;
    }

    @Override
    public IStackFrame[] getStackFrames() {
        return frames.clone();
    }

    @Override
    public boolean hasStackFrames() {
        return true;
    }

    @Override
    public IStackFrame getTopStackFrame() {
        return frames[0];
    }

    @Override
    public int getPriority() {
        return 0;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public IBreakpoint[] getBreakpoints() {
        return new IBreakpoint[0];
    }
}
