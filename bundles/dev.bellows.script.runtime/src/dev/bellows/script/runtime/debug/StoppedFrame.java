package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Location;

/** A call that is under way while the run has stopped. */
public final class StoppedFrame {
    final Frame frame;
    final Point point;
    private final Location location;

    StoppedFrame(Frame frame, Point point) {
        this.frame = frame;
        this.point = point;
        this.location = frame.location();
    }

    public Location location() {
        return location;
    }

    /** The text of its file, which may lie in an archive. */
    public String sourceText() {
        return point.source().text().text();
    }
}
