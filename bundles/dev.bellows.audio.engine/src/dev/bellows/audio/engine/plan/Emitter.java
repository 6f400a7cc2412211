package dev.bellows.audio.engine.plan;

/**
 * Where a sound is on its entity, in metres: x to the entity's right, y up, z ahead.
 *
 * @param size the half extents of the bounding volume; x is the radius of a sphere or an upright cylinder
 * @param stays whether the sound remains where it started when the entity moves
 */
public record Emitter(Point offset, Shape shape, Point size, boolean stays) {
    public static final Emitter AT_ENTITY = new Emitter(Point.ORIGIN, Shape.NONE, Point.ORIGIN, false);

    /** Three lengths. */
    public record Point(double x, double y, double z) {
        public static final Point ORIGIN = new Point(0, 0, 0);
    }

    /** The bounding volume, whose point nearest the listener is where the sound comes from. */
    public enum Shape {
        NONE,
        SPHERE,
        BOX,
        CYLINDER
    }
}
