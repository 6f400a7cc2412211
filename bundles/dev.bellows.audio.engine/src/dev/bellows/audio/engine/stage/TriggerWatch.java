package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.plan.Emitter;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.plan.Trigger;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.unit.Bearing;
import dev.bellows.audio.engine.unit.Controls;
import dev.bellows.audio.engine.unit.Parts;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.Map;

/**
 * Watches a sound's Trigger signal. A trigger that hangs on game signals which nobody has set would only give
 * silence, so the sound then starts as it does when script calls it, and the trigger takes over from there.
 */
final class TriggerWatch {
    /** What {@link #next} gives when nothing starts. */
    static final int NOTHING = -1;

    private final Trigger trigger;
    private final Bearing bearing;
    private final Controls controls;
    private final Scene.Cell[] dials;
    private final int sampleRate;
    private boolean watching;
    private boolean fresh;
    private boolean primed;
    private boolean called;
    private double sinceTick;

    TriggerWatch(SoundPlan sound, Scene scene, Stage stage) {
        trigger = sound.trigger();
        bearing = new Bearing(scene, Emitter.AT_ENTITY);
        controls = new Controls(trigger.controls(), scene, bearing, stage.memory());
        dials = Parts.of(trigger.dials(), Scene.Cell[]::new, scene::cell);
        sampleRate = stage.sampleRate();
    }

    void begin(RenderContext context, long seed) {
        bearing.start();
        controls.start(context, seed);
        watching = true;
        fresh = true;
        primed = true;
        called = false;
        sinceTick = 0;
    }

    void succeed(RenderContext context, long seed, TriggerWatch earlier) {
        begin(context, seed);
        watching = earlier.watching;
        fresh = earlier.fresh;
        primed = earlier.primed;
        called = earlier.called;
        sinceTick = earlier.sinceTick;
    }

    void end() {
        watching = false;
    }

    /** The frame of the coming block at which the sound starts, or {@link #NOTHING}. */
    int next(RenderContext context, boolean sounding) {
        if (!watching || (!fresh && trigger.kind() == Trigger.Kind.NONE)) {
            return NOTHING;
        }
        boolean first = fresh;
        fresh = false;
        bearing.follow();
        controls.advance(context, first ? 0 : (double) RenderContext.BLOCK / sampleRate);
        int frame = switch (trigger.kind()) {
            case NONE -> 0;
            case CONTINUOUS -> signal(1) != 0 && !sounding ? 0 : NOTHING;
            case ONE_SHOT -> crossing() ? 0 : NOTHING;
            case TIMER -> tick(first);
        };
        called = (called || (first && frame == NOTHING)) && isUnattended() && !isOn();
        return first && called ? 0 : frame;
    }

    private double signal(double withoutSignal) {
        return controls.get(trigger.port(), withoutSignal);
    }

    private boolean crossing() {
        double value = signal(Double.POSITIVE_INFINITY);
        if (primed && value > trigger.threshold()) {
            primed = false;
            return true;
        }
        // A signal that rests at 0 could never fall below a Reset of 0.
        primed |= value < trigger.reset() || (value == 0 && trigger.reset() == 0);
        return false;
    }

    private int tick(boolean first) {
        double period = Math.max(RenderContext.BLOCK, signal(trigger.period()) * sampleRate / 1000);
        if (!isOn()) {
            return NOTHING;
        }
        double due = first ? 0 : Math.max(0, period - sinceTick);
        if (due >= RenderContext.BLOCK) {
            sinceTick += RenderContext.BLOCK;
            return NOTHING;
        }
        sinceTick = RenderContext.BLOCK - due;
        return (int) due;
    }

    /** Whether the signal, if it stays as it is, starts the sound again and again. */
    private boolean isOn() {
        return switch (trigger.kind()) {
            case CONTINUOUS -> signal(1) != 0;
            case TIMER -> signal(trigger.period()) > 0;
            case NONE, ONE_SHOT -> false;
        };
    }

    private boolean isUnattended() {
        for (Scene.Cell dial : dials) {
            if (!Double.isNaN(dial.value())) {
                return false;
            }
        }
        return dials.length > 0 && !controls.changesByItself();
    }

    /** Whether the sound starts again as soon as it has ended. */
    boolean repeats() {
        return watching && trigger.kind() == Trigger.Kind.CONTINUOUS && isOn();
    }

    /** Whether what plays has to stop. */
    boolean forbids() {
        return watching && trigger.kind() == Trigger.Kind.CONTINUOUS && !called && !isOn();
    }

    /** Whether the sound may yet start again, by itself or, if {@code staysArmed}, by the user's doing. */
    boolean mayFire(boolean staysArmed) {
        if (!watching || trigger.kind() == Trigger.Kind.NONE) {
            return watching && fresh;
        }
        return fresh || staysArmed || isOn() || controls.changesByItself();
    }

    void show(Map<NodePort, Double> values) {
        controls.show(values);
    }
}
