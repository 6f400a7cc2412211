package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.plan.SoundPlan;
import dev.bellows.audio.engine.plan.Trigger;
import dev.bellows.audio.engine.unit.Dice;
import dev.bellows.audio.engine.unit.Fault;
import dev.bellows.audio.engine.unit.Parts;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** One Sound node within a performance: its trigger, its voices, and what it does to its slaves. */
final class SoundRun {
    /** The voices of a sound that can start again while it still plays. */
    private static final int OVERLAPPING_VOICES = 16;

    /** Within one block, which only a sound of a few frames reaches. */
    private static final int MOST_REPEATS = 4;

    private final Performance performance;
    private final Stage stage;
    private final SoundPlan plan;
    private final long seed;
    private final Stage.SoundRecord record;
    private final Stage.SoundRecord[] slaveRecords;
    private final TriggerWatch trigger;
    private final Voice[] voices;
    private long starts;
    private boolean leading;

    SoundRun(Performance performance, SoundPlan plan, long seed, boolean repeats) {
        this.performance = performance;
        this.plan = plan;
        this.seed = seed;
        stage = performance.stage();
        String project = performance.plan().project();
        record = stage.record(project, plan.node());
        slaveRecords = Parts.of(plan.slaves(), Stage.SoundRecord[]::new, slave -> stage.record(project, slave.node()));
        trigger = new TriggerWatch(plan, performance.scene(), stage);
        voices = new Voice[repeats ? OVERLAPPING_VOICES : 1];
        Arrays.setAll(voices, _ -> new Voice(performance, plan));
    }

    void begin() {
        trigger.begin(stage.context(), seed);
    }

    /** Starts and stops what is due in the coming block. */
    void decide() {
        boolean sounding = isSounding();
        int frame = trigger.next(stage.context(), sounding);
        if (frame != TriggerWatch.NOTHING) {
            fire(frame);
        } else if (sounding && trigger.forbids()) {
            releaseVoices();
        }
        if (leading && !isSounding()) {
            leading = false;
            for (int i = 0; i < slaveRecords.length; i++) {
                SoundPlan.Slave slave = plan.slaves().get(i);
                if (slave.following() == SoundPlan.Following.START_AND_STOP) {
                    performance.runs()[slave.sound()].release();
                }
            }
        }
    }

    private boolean isSounding() {
        for (Voice voice : voices) {
            if (voice.isHeld()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the voice that has started, if any. */
    private @Nullable Voice fire(int frame) {
        RenderContext context = stage.context();
        double now = context.seconds() + (double) frame / stage.sampleRate();
        if (now - record.lastStart < plan.admission().noRepeat()) {
            if (plan.trigger().kind() == Trigger.Kind.NONE) {
                context.faults().report(plan.node(), Fault.Kind.TOO_SOON);
            }
            return null;
        }
        Voice voice = freeVoice();
        if (voice == null) {
            return null;
        }
        voice.start(Dice.derive(seed, starts++), frame);
        if (plan.admission().skipsInaudible() && voice.isInaudible()) {
            context.faults().report(plan.node(), Fault.Kind.INAUDIBLE);
            voice.abandon();
        } else if (stage.limits().admit(voice, context.faults())) {
            record.lastStart = now;
            lead();
        }
        return voice.isActive() ? voice : null;
    }

    /** When it takes the last free voice it fades the oldest out, so that there is one next time. */
    private @Nullable Voice freeVoice() {
        Voice free = null;
        Voice oldest = null;
        for (Voice voice : voices) {
            if (!voice.isActive()) {
                free = free == null ? voice : free;
            } else if (oldest == null || voice.startedAt() < oldest.startedAt()) {
                oldest = voice;
            }
        }
        if (oldest != null && activeVoices() >= voices.length - 1 && voices.length > 1) {
            oldest.cut();
        }
        return free;
    }

    private void lead() {
        leading = true;
        for (int i = 0; i < slaveRecords.length; i++) {
            SoundPlan.Slave slave = plan.slaves().get(i);
            if (slave.following() == SoundPlan.Following.STOP_ON_START) {
                stage.silence(slaveRecords[i]);
            } else {
                performance.runs()[slave.sound()].begin();
            }
        }
    }

    /** Renders a block, and tells whether there will be more. */
    boolean render() {
        int end = RenderContext.BLOCK;
        for (Voice voice : voices) {
            if (voice.isActive()) {
                end = Math.min(end, voice.render());
            }
        }
        // A repeat starts at the very frame after the end, since a gap would click.
        for (int i = 0; i < MOST_REPEATS && end < RenderContext.BLOCK && trigger.repeats() && !isSounding(); i++) {
            Voice again = fire(end);
            end = again == null ? RenderContext.BLOCK : again.render();
        }
        if (trigger.mayFire(performance.staysArmed())) {
            stage.direct().keepOpen();
            return true;
        }
        return activeVoices() > 0;
    }

    void release() {
        trigger.end();
        releaseVoices();
    }

    void releaseVoices() {
        for (Voice voice : voices) {
            voice.release();
        }
    }

    void cut() {
        trigger.end();
        for (Voice voice : voices) {
            voice.cut();
        }
    }

    Runnable successionOf(SoundRun earlier) {
        int[] counterparts = voices[0].counterpartsIn(earlier.voices[0]);
        return () -> {
            trigger.succeed(stage.context(), seed, earlier.trigger);
            starts = earlier.starts;
            leading = earlier.leading;
            int next = 0;
            for (Voice old : earlier.voices) {
                if (old.isActive() && next < voices.length) {
                    voices[next++].succeed(old, counterparts);
                }
            }
        };
    }

    boolean isEndless() {
        for (Voice voice : voices) {
            if (voice.isEndless()) {
                return true;
            }
        }
        return trigger.mayFire(performance.staysArmed());
    }

    int activeVoices() {
        int count = 0;
        for (Voice voice : voices) {
            count += voice.isActive() ? 1 : 0;
        }
        return count;
    }

    /** The newest voice's values go first. */
    void show(Map<NodePort, Double> values) {
        Arrays.stream(voices)
                .filter(Voice::isActive)
                .sorted(Comparator.comparingDouble(Voice::startedAt).reversed())
                .forEachOrdered(voice -> voice.show(values));
        trigger.show(values);
    }

    Stage.SoundRecord record() {
        return record;
    }

    Voice[] voices() {
        return voices;
    }
}
