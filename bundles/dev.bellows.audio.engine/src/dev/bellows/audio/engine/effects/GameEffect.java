package dev.bellows.audio.engine.effects;

import dev.bellows.api.audio.AudioSetup;
import dev.bellows.api.audio.Effect;
import dev.bellows.api.audio.EffectType;
import dev.bellows.audio.catalogue.GameBehaviour;
import dev.bellows.audio.engine.dsp.BiquadEffect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.PluginSetup;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;

/**
 * The algorithm of one of the game's effects.
 *
 * @param leastChannels 2 for one that makes stereo of mono
 */
public record GameEffect(@NonNull String className, int leastChannels, Function<EffectSetup, Effect> algorithm)
        implements EffectType, GameBehaviour {
    /** All that we can play. */
    public static List<EffectType> all() {
        return List.of(
                of("Biquad", 1, BiquadEffect::new),
                of("OnePoleFilter", 1, OnePoleFilter::new),
                of("Equalizer4", 1, Equalizer::new),
                of("VariableRolloffLPF", 1, VariableRolloff::new),
                of("Compressor", 1, Compressor::withRatio),
                of("Limiter", 1, Compressor::limiting),
                of("PeakLimiter", 1, PeakLimiter::new),
                of("DynamicEqualizer", 1, DynamicEqualizer::new),
                of("NoiseGate", 1, NoiseGate::new),
                of("LoudnessNormalization", 1, LoudnessNormalization::new),
                of("BitCrusher", 1, BitCrusher::new),
                of("Distortion", 1, Distortion::new),
                of("Flanger", 1, Flanger::new),
                of("Phaser", 1, Phaser::new),
                of("Tremolo", 1, Tremolo::new),
                of("MonoToStereo", 2, MonoToStereo::new),
                of("QuadDelay", 2, QuadDelay::new),
                of("Reverb", 2, Reverb::new),
                of("Reverb2", 2, RoomReverb::new),
                of("SmallRoomReverb", 2, SmallRoomReverb::new));
    }

    private static GameEffect of(String name, int leastChannels, Function<EffectSetup, Effect> algorithm) {
        return new GameEffect(name + "DSPTypeClass", leastChannels, algorithm);
    }

    @Override
    public Effect create(AudioSetup setup) {
        return algorithm.apply(((PluginSetup) setup).whole());
    }

    @Override
    public int channels(int inputChannels) {
        return Math.max(inputChannels, leastChannels);
    }
}
