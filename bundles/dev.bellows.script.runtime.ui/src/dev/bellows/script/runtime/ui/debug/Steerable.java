package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Debugger;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The target, its threads and their frames all steer the one run. */
@NonNullByDefault({})
abstract class Steerable extends ScriptElement implements ITerminate, ISuspendResume, IStep {
    Steerable(ScriptTarget target) {
        super(target);
    }

    /** The index of the script thread that a step from here ends in. */
    int threadIndex() {
        return 0;
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return target().getProcess().isTerminated();
    }

    @Override
    public void terminate() {
        target().debugger().terminate();
    }

    @Override
    public boolean isSuspended() {
        return !isTerminated() && target().thread().stop() != null;
    }

    @Override
    public boolean canSuspend() {
        return !isTerminated() && !isSuspended();
    }

    @Override
    public void suspend() {
        target().debugger().pause();
    }

    @Override
    public boolean canResume() {
        return isSuspended();
    }

    @Override
    public void resume() {
        target().thread().go(Debugger.Resume.CONTINUE, threadIndex(), DebugEvent.CLIENT_REQUEST);
    }

    @Override
    public boolean isStepping() {
        return !isTerminated() && target().thread().isOnStep();
    }

    @Override
    public boolean canStepInto() {
        return isSuspended();
    }

    @Override
    public boolean canStepOver() {
        return isSuspended();
    }

    @Override
    public boolean canStepReturn() {
        return isSuspended();
    }

    @Override
    public void stepInto() {
        target().thread().go(Debugger.Resume.STEP_INTO, threadIndex(), DebugEvent.STEP_INTO);
    }

    @Override
    public void stepOver() {
        target().thread().go(Debugger.Resume.STEP_OVER, threadIndex(), DebugEvent.STEP_OVER);
    }

    @Override
    public void stepReturn() {
        target().thread().go(Debugger.Resume.STEP_OUT, threadIndex(), DebugEvent.STEP_RETURN);
    }
}
