package dev.bellows.audio.engine.effects;

import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.EffectType;
import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.dsp.PluginSetup;
import org.eclipse.jdt.annotation.Nullable;

/** A plug-in's running effect, which is not called again once it has thrown. */
final class PluginEffect implements Effect {
    private static final int MOST_CHANNELS = 8;

    private final dev.bellows.api.audio.Effect effect;
    private final PluginGuard guard;
    private final double longestDelay;

    /** Its own array of the channels, so that it can neither see nor replace more of the engine's. */
    private final float[][] channels;

    private PluginEffect(dev.bellows.api.audio.Effect effect, PluginGuard guard, double longestDelay, int channels) {
        this.effect = effect;
        this.guard = guard;
        this.longestDelay = longestDelay;
        this.channels = new float[channels][];
    }

    /** Makes the effects of a class that came through the plug-in API. */
    record Type(PluginClass added, dev.bellows.api.audio.EffectType type) implements EffectType {
        @Override
        public Effect create(EffectSetup setup) {
            PluginGuard guard = new PluginGuard(added);
            try {
                // Asked again so that a failure, which channels() passes over, is reported.
                type.channels(setup.channels());
                dev.bellows.api.audio.Effect made = type.create(new PluginSetup(added, setup));
                return made instanceof Effect ours
                        ? ours
                        : new PluginEffect(made, guard, Math.max(0, made.longestDelaySeconds()), setup.channels());
            } catch (Exception | Error failure) {
                guard.trip(failure);
                return new PluginEffect((_, _) -> {}, guard, 0, setup.channels());
            }
        }

        @Override
        public int channels(int inputChannels) {
            try {
                return Math.clamp(type.channels(inputChannels), inputChannels, MOST_CHANNELS);
            } catch (Exception | Error reportedByCreate) {
                return inputChannels;
            }
        }
    }

    @Override
    public void process(float[][] audio, int frames) {
        if (!guard.isTripped()) {
            System.arraycopy(audio, 0, channels, 0, channels.length);
            try {
                effect.process(channels, frames);
            } catch (Exception | Error failure) {
                guard.trip(failure);
            }
        }
    }

    @Override
    public void reset() {
        if (!guard.isTripped()) {
            try {
                effect.reset();
            } catch (Exception | Error failure) {
                guard.trip(failure);
            }
        }
    }

    @Override
    public double longestDelaySeconds() {
        return longestDelay;
    }

    @Override
    public @Nullable PluginGuard failure() {
        return guard.isTripped() ? guard : null;
    }
}
