package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Location;
import java.util.Optional;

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

    /** The variable or field that is named at an offset of {@link #sourceText}, as an expression without calls. */
    public Optional<String> variableAt(int offset) {
        return Mention.at(point, offset);
    }

    /** The text of its file, which may lie in an archive. */
    public String sourceText() {
        return point.source().text().text();
    }
}
