package dev.bellows.audio.engine.scene;

import java.io.Serializable;

/**
 * A place on the ground, in metres, and a direction.
 *
 * @param heading in degrees, counter-clockwise from north as seen from above
 */
public record Pose(double east, double north, double heading) implements Serializable {
    public static final Pose ORIGIN = new Pose(0, 0, 0);

    public Pose {
        if (!Double.isFinite(east + north + heading)) {
            throw new IllegalArgumentException("a position must be finite");
        }
    }
}
