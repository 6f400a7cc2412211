package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Emitter;
import dev.bellows.audio.engine.scene.Pose;
import dev.bellows.audio.engine.scene.Scene;

/** Where one sound is as the listener hears it. It is worked out anew only when somebody has moved. */
public final class Bearing {
    private final Scene scene;
    private final Emitter emitter;
    private Pose listener = Pose.ORIGIN;
    private Pose entity = Pose.ORIGIN;
    private double distance;
    private double azimuth;
    private double offAxis;
    private int revision;

    public Bearing(Scene scene, Emitter emitter) {
        this.scene = scene;
        this.emitter = emitter;
    }

    public void start() {
        locate(scene.listener(), scene.emitter());
    }

    public void follow() {
        Pose nextListener = scene.listener();
        Pose nextEntity = emitter.stays() ? entity : scene.emitter();
        if (nextListener != listener || nextEntity != entity) {
            locate(nextListener, nextEntity);
        }
    }

    /** Works in the entity's frame, where the bounding volume is upright and unturned. */
    private void locate(Pose listener, Pose entity) {
        this.listener = listener;
        this.entity = entity;
        double heading = Math.toRadians(entity.heading());
        double east = listener.east() - entity.east();
        double north = listener.north() - entity.north();
        double right = east * Math.cos(heading)
                + north * Math.sin(heading)
                - emitter.offset().x();
        double ahead = north * Math.cos(heading)
                - east * Math.sin(heading)
                - emitter.offset().z();
        double up = -emitter.offset().y();
        offAxis = Math.abs(Math.atan2(right, ahead));

        Emitter.Point size = emitter.size();
        double radius = 0;
        switch (emitter.shape()) {
            case NONE -> radius = 0;
            case SPHERE -> radius = size.x();
            case BOX -> {
                right = outside(right, size.x());
                up = outside(up, size.y());
                ahead = outside(ahead, size.z());
            }
            case CYLINDER -> {
                double across = Math.hypot(right, ahead);
                double share = across == 0 ? 0 : outside(across, size.x()) / across;
                right *= share;
                ahead *= share;
                up = outside(up, size.y());
            }
        }
        distance = outside(Math.sqrt(right * right + up * up + ahead * ahead), radius);
        boolean hasDirection = distance > 0 && (right != 0 || ahead != 0);
        azimuth = hasDirection ? Math.atan2(right, -ahead) + heading - Math.toRadians(listener.heading()) : 0;
        revision++;
    }

    private static double outside(double coordinate, double halfExtent) {
        return Math.copySign(Math.max(0, Math.abs(coordinate) - Math.abs(halfExtent)), coordinate);
    }

    /** In metres. */
    public double distance() {
        return distance;
    }

    /** In radians, counter-clockwise from where the listener faces. */
    double azimuth() {
        return azimuth;
    }

    /** How far the emitter faces away from the listener, in radians from 0 to π. */
    double offAxis() {
        return offAxis;
    }

    int revision() {
        return revision;
    }

    boolean isOnHeadphones() {
        return scene.headphones();
    }
}
