package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.unit.Bearing;
import dev.bellows.audio.engine.unit.Chain;
import dev.bellows.audio.engine.unit.Controls;
import dev.bellows.audio.engine.unit.Fault;
import dev.bellows.audio.engine.unit.Parts;
import dev.bellows.audio.engine.unit.Ramp;
import dev.bellows.audio.engine.unit.RenderContext;
import dev.bellows.audio.engine.unit.Speakers;
import dev.bellows.audio.engine.unit.Wiring;
import java.util.Map;

/** One playing of a sound: its chain, its signals and its sends. It can be started again once it is over. */
final class Voice {
    private static final int BLOCK = RenderContext.BLOCK;
    private static final double SPEED_OF_SOUND = 343;

    private final Performance performance;
    private final Stage stage;
    private final SoundPlan plan;
    private final Bearing bearing;
    private final Controls controls;
    private final Chain chain;
    private final Chain[] sends;
    private final Destination[] sendDestinations;
    private final Ramp fade;
    private Destination destination;
    private boolean active;
    private boolean released;
    private boolean fresh;
    private long seed;
    private long delay;
    private double startedAt;

    Voice(Performance performance, SoundPlan plan) {
        this.performance = performance;
        this.plan = plan;
        stage = performance.stage();
        bearing = new Bearing(performance.scene(), plan.emitter());
        controls = new Controls(plan.controls(), performance.scene(), bearing, stage.memory());
        Wiring wiring = new Wiring(performance.plan().project(), stage.channels(), controls, bearing, stage.memory());
        chain = new Chain(plan.chain(), wiring, stage.sampleRate());
        sends = Parts.of(
                plan.sends(),
                Chain[]::new,
                send -> new Chain(send.chain(), wiring, stage.sampleRate(), chain.channels()));
        sendDestinations = Parts.of(plan.sends(), Destination[]::new, send -> performance.destination(send.route()));
        fade = new Ramp(stage.sampleRate());
        destination = stage.direct();
    }

    /** Starts at a frame of the coming block, or later if the sound has a delay. */
    void start(long seed, int frame) {
        RenderContext context = stage.context();
        this.seed = seed;
        startedAt = context.seconds();
        bearing.start();
        controls.start(context, seed);
        chain.start(context, seed);
        for (Chain send : sends) {
            send.start(context, seed);
        }
        destination = performance.destination(plan.routes().get(Math.max(0, controls.choose(plan.routing()))));
        double travel = plan.admission().travels() ? bearing.distance() / SPEED_OF_SOUND : 0;
        delay = frame + Math.round(Math.min(plan.admission().delay() + travel, 1e6) * stage.sampleRate());
        fade.jump(1);
        active = true;
        released = false;
        fresh = true;
    }

    int[] counterpartsIn(Voice earlier) {
        return chain.counterpartsIn(earlier.chain);
    }

    /** Fades in at the place where the same voice of an earlier plan is. */
    void succeed(Voice earlier, int[] counterparts) {
        start(earlier.seed, 0);
        chain.succeed(stage.context(), seed, earlier.chain, counterparts);
        delay = Math.min(delay, earlier.delay);
        startedAt = earlier.startedAt;
        fade.jump(0);
        fade.aim(1);
        if (earlier.released) {
            release();
        }
    }

    /** Returns the frame of this block at which its own sound ended by itself, or a whole block if it did not. */
    int render() {
        boolean held = isHeld();
        RenderContext context = stage.context();
        bearing.follow();
        controls.advance(context, fresh ? 0 : (double) BLOCK / stage.sampleRate());
        fresh = false;
        if (delay >= BLOCK) {
            delay -= BLOCK;
            stage.direct().keepOpen();
            return BLOCK;
        }
        int wait = (int) delay;
        delay = 0;
        float[][] audio = context.borrow();
        int sounding = wait + chain.pull(context, audio, BLOCK - wait);
        Speakers.postpone(audio, chain.channels(), BLOCK - wait, wait);
        float peak = context.peak(audio, chain.channels(), BLOCK);
        if (peak < Fault.RUNAWAY) {
            stage.noteLevel(plan.node(), peak);
            deliver(context, audio, sounding);
        } else {
            context.faults().report(chain.culprit(), Fault.Kind.RUNAWAY);
            abandon();
        }
        context.giveBack();
        return held && peak < Fault.RUNAWAY ? sounding : BLOCK;
    }

    private void deliver(RenderContext context, float[][] audio, int sounding) {
        Kernels kernels = context.kernels();
        float fadeFrom = fade.value();
        fade.scale(kernels, audio, chain.channels(), BLOCK);
        destination.add(kernels, audio, chain.channels(), sounding);
        active = chain.isPlaying();
        for (int i = 0; i < sends.length; i++) {
            Chain send = sends[i];
            float[][] sent = context.borrow();
            send.offer(audio, sounding);
            int frames = send.pull(context, sent, BLOCK);
            // The tail of a send's effect has to fade with a voice that is cut.
            for (int channel = 0; channel < send.channels() && fade.target() == 0; channel++) {
                kernels.scale(sent[channel], sent[channel], BLOCK, fadeFrom, (fade.value() - fadeFrom) / BLOCK);
            }
            sendDestinations[i].add(kernels, sent, send.channels(), frames);
            active |= send.isPlaying();
            context.giveBack();
        }
        if (fade.restsAt(0)) {
            abandon();
        }
    }

    void release() {
        if (active && (delay > 0 || fresh) && fade.restsAt(1)) {
            abandon();
        } else if (active) {
            chain.release();
        }
        released = true;
    }

    void cut() {
        released = true;
        fade.aim(0);
        if (delay > 0 || fresh) {
            abandon();
        }
    }

    void abandon() {
        chain.cease();
        active = false;
    }

    boolean isActive() {
        return active;
    }

    /** Whether it plays and has not been told to stop. */
    boolean isHeld() {
        return active && !released && chain.isPlaying();
    }

    boolean isEndless() {
        return active && chain.isEndless();
    }

    /** A loop is never inaudible for good: the listener may come closer. */
    boolean isInaudible() {
        return !chain.carries() && !chain.isEndless();
    }

    /** Over a voice limit, the voice with the least goes. */
    double importance() {
        SoundPlan.Admission admission = plan.admission();
        double priority = admission.priority() + controls.get(admission.priorityPort(), 0);
        return Math.max(0, priority) * (admission.ignoresVolume() ? 1 : Math.min(1, chain.volume()));
    }

    double startedAt() {
        return startedAt;
    }

    NodeRef node() {
        return plan.node();
    }

    Performance performance() {
        return performance;
    }

    Destination destination() {
        return destination;
    }

    void meter(Map<Long, Float> levels) {
        if (active) {
            chain.meter(levels);
            for (Chain send : sends) {
                send.meter(levels);
            }
        }
    }

    void show(Map<NodePort, Double> values) {
        controls.show(values);
    }
}
