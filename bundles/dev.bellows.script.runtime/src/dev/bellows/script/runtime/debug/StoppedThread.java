package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Scheduler;
import java.util.ArrayList;
import java.util.List;

/** A script thread while the run has stopped. */
public final class StoppedThread {
    final Thread carrier;
    private final String state;
    private final List<StoppedFrame> frames = new ArrayList<>();

    private StoppedThread(Thread carrier, Frame innermost, String state) {
        this.carrier = carrier;
        this.state = state;
        for (Frame frame = innermost; frame != null; frame = frame.caller) {
            if (frame.mark() instanceof Point point) {
                frames.add(new StoppedFrame(frame, point));
            }
        }
    }

    /** The running thread, and after it the others that are within a script. */
    static List<StoppedThread> all(Frame innermost) {
        Scheduler scheduler = innermost.routine.machine().scheduler();
        List<StoppedThread> all = new ArrayList<>();
        all.add(new StoppedThread(Thread.currentThread(), innermost, "stopped"));
        for (Scheduler.Parked other : scheduler.parked()) {
            String state = other.wake().isPresent()
                    ? "wakes in " + (other.wake().getAsLong() - scheduler.now()) + " ms"
                    : "waits for its turn";
            all.add(new StoppedThread(other.carrier(), other.top(), state));
        }
        all.removeIf(thread -> thread.frames.isEmpty());
        return List.copyOf(all);
    }

    /** The function that it began in, and what it is doing. */
    public String label() {
        return frames.getLast().location().function() + " (" + state + ")";
    }

    /** The innermost first; never empty. */
    public List<StoppedFrame> frames() {
        return frames;
    }
}
