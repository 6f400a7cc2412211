package dev.bellows.audio.engine.unit;

import dev.bellows.api.audio.Source;
import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.dsp.PluginSetup;
import dev.bellows.audio.engine.plan.PluginSourceStep;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a plug-in's source: fades it out when it is released, and ends it if it throws or runs away. */
final class PluginSourceUnit extends Unit {
    private static final int MOST_CHANNELS = 8;

    private final PluginGuard guard;
    private final Ramp fade;
    private final float[][] own;
    private @Nullable Source source;
    private boolean endless;
    private boolean released;

    static PluginSourceUnit of(PluginSourceStep step, Controls controls, int sampleRate) {
        PluginGuard guard = new PluginGuard(step.added());
        int channels = 1;
        try {
            channels = Math.clamp(step.type().channels(), 1, MOST_CHANNELS);
        } catch (Exception | Error failure) {
            guard.trip(failure);
        }
        return new PluginSourceUnit(
                step, guard, new StepSetup(step.parameters(), Map.of(), controls, sampleRate, channels));
    }

    private PluginSourceUnit(PluginSourceStep step, PluginGuard guard, StepSetup setup) {
        super(step.node(), setup.channels(), NO_INPUTS);
        this.guard = guard;
        fade = new Ramp(setup.sampleRate());
        own = new float[channels][];
        try {
            endless = step.type().isEndless();
            source = Objects.requireNonNull(step.type().create(new PluginSetup(step.added(), setup)));
        } catch (Exception | Error failure) {
            guard.trip(failure);
        }
    }

    @Override
    void begin(RenderContext context, long seed) {
        released = false;
        fade.jump(1);
        Source running = source;
        if (running != null && !guard.isTripped()) {
            try {
                running.start(Dice.derive(seed, node.id()));
            } catch (Exception | Error failure) {
                guard.trip(failure);
            }
        }
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        if (fade.restsAt(0)) {
            return 0;
        }
        int sounding = fill(out, frames);
        if (guard.isTripped()) {
            context.faults().report(node, Fault.Kind.PLUGIN_MUTED, guard);
            return 0;
        }
        if (!(context.peak(out, channels, sounding) < Fault.RUNAWAY)) {
            context.faults().report(node, Fault.Kind.RUNAWAY);
            return 0;
        }
        fade.scale(context.kernels(), out, channels, sounding);
        return sounding;
    }

    private int fill(float[][] out, int frames) {
        Source running = source;
        if (running == null || guard.isTripped()) {
            return 0;
        }
        Speakers.clear(out, channels, 0, frames);
        System.arraycopy(out, 0, own, 0, channels);
        try {
            return Math.clamp(running.render(own, frames), 0, frames);
        } catch (Exception | Error failure) {
            guard.trip(failure);
            return 0;
        }
    }

    @Override
    void release() {
        released = true;
        fade.aim(0);
    }

    @Override
    boolean isEndless() {
        return endless && !released;
    }

    @Override
    double volume() {
        return 1;
    }
}
