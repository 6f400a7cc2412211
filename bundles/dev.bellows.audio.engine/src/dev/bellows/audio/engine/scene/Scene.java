package dev.bellows.audio.engine.scene;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** The listener, the emitting entity and the values of dials. Changes are heard at once by all that plays in it. */
public final class Scene {
    /** How far ahead of the listener the emitter is at first, in metres. */
    public static final double USUAL_DISTANCE = 1;

    /** Even an emitter at no distance lies in some direction. */
    private static final double LEAST_DISTANCE = 1e-9;

    /** The value of one dial, which the render thread holds on to so as not to look it up. */
    public static final class Cell {
        private volatile double value = Double.NaN;

        /** NaN while the dial is not set. */
        public double value() {
            return value;
        }
    }

    /** All that is set in a scene at one time. */
    public record State(Map<String, Double> dials, Pose listener, Pose emitter, boolean headphones)
            implements Serializable {}

    private final Map<String, Cell> cells = new ConcurrentHashMap<>();
    private final AtomicInteger revision = new AtomicInteger();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private volatile Pose listener = Pose.ORIGIN;
    private volatile Pose emitter = new Pose(0, USUAL_DISTANCE, 180);
    private volatile boolean headphones;

    /** Sets a signal, a variable or a stand-in by the name of its dial. */
    public void set(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number");
        }
        cell(name).value = value;
        changed();
    }

    public Cell cell(String name) {
        return cells.computeIfAbsent(name, _ -> new Cell());
    }

    public void place(Pose listener, Pose emitter) {
        this.listener = listener;
        this.emitter = emitter;
        changed();
    }

    /** Puts the emitter at a distance and an azimuth, in degrees counter-clockwise from ahead, facing the listener. */
    public void place(double distance, double azimuth) {
        place(distance, azimuth, 0);
    }

    /** As {@link #place(double, double)}, with the emitter turned away from the listener by some degrees. */
    public void place(double distance, double azimuth, double turned) {
        double radius = Math.max(distance, LEAST_DISTANCE);
        double angle = Math.toRadians(azimuth);
        place(Pose.ORIGIN, new Pose(-radius * Math.sin(angle), radius * Math.cos(angle), azimuth + 180 + turned));
    }

    public Pose listener() {
        return listener;
    }

    public Pose emitter() {
        return emitter;
    }

    /** Turns on the game's headphones mode, in which Shaders delay the far ear. */
    public void useHeadphones(boolean headphones) {
        this.headphones = headphones;
        changed();
    }

    public boolean headphones() {
        return headphones;
    }

    public State state() {
        Map<String, Double> dials = new HashMap<>();
        cells.forEach((name, cell) -> dials.put(name, cell.value));
        dials.values().removeIf(value -> value.isNaN());
        return new State(dials, listener, emitter, headphones);
    }

    /** Takes over what is set in another scene, as one change, or as none if it is the same. */
    public void adopt(State state) {
        if (!state.equals(state())) {
            state.dials().forEach((name, value) -> cell(name).value = value);
            headphones = state.headphones();
            place(state.listener(), state.emitter());
        }
    }

    /** Runs an action after each change, on the thread that made it. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    private void changed() {
        revision.incrementAndGet();
        watchers.forEach(Runnable::run);
    }

    /** A number that is different after every change. */
    public int revision() {
        return revision.get();
    }
}
