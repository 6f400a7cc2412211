package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.symbols.Unit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A step that is under way: where it ends. */
final class Stride {
    private final Thread thread;
    private final Debugger.Resume kind;
    private final Frame origin;

    /** The frames in which it may end. */
    private final Set<Frame> targets = Collections.newSetFromMap(new IdentityHashMap<>());

    Stride(Debugger.Resume kind, StoppedThread stepping) {
        List<StoppedFrame> frames = stepping.frames();
        this.thread = stepping.carrier;
        this.kind = kind;
        this.origin = frames.getFirst().frame;
        frames.stream().skip(kind == Debugger.Resume.STEP_OUT ? 1 : 0).forEach(frame -> targets.add(frame.frame));
    }

    /** Once all the calls that it began in have returned, it ends at the next line of a mod. */
    boolean endsAt(Frame frame, Point point) {
        if (kind == Debugger.Resume.STEP_INTO || targets.contains(frame)) {
            return true;
        }
        if (thread != Thread.currentThread() && thread.isAlive() || point.unit().origin() == Unit.Origin.GAME) {
            return false;
        }
        for (Frame caller = frame; caller != null; caller = caller.caller) {
            if (targets.contains(caller) || caller == origin) {
                return false;
            }
        }
        return true;
    }
}
