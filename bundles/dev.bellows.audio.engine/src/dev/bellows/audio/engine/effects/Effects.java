package dev.bellows.audio.engine.effects;

import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.engine.dsp.BiquadEffect;
import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.EffectType;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The algorithm of each effect of the catalogue. */
public final class Effects {
    private static final Map<String, EffectType> TYPES = Map.ofEntries(
            entry("Biquad", BiquadEffect::new),
            entry("OnePoleFilter", OnePoleFilter::new),
            entry("Equalizer4", Equalizer::new),
            entry("VariableRolloffLPF", VariableRolloff::new),
            entry("Compressor", Compressor::withRatio),
            entry("Limiter", Compressor::limiting),
            entry("PeakLimiter", PeakLimiter::new),
            entry("DynamicEqualizer", DynamicEqualizer::new),
            entry("NoiseGate", NoiseGate::new),
            entry("LoudnessNormalization", LoudnessNormalization::new),
            entry("BitCrusher", BitCrusher::new),
            entry("Distortion", Distortion::new),
            entry("Flanger", Flanger::new),
            entry("Phaser", Phaser::new),
            entry("Tremolo", Tremolo::new),
            entry("MonoToStereo", new Widening(MonoToStereo::new)),
            entry("QuadDelay", new Widening(QuadDelay::new)),
            entry("Reverb", new Widening(Reverb::new)),
            entry("Reverb2", new Widening(RoomReverb::new)),
            entry("SmallRoomReverb", new Widening(SmallRoomReverb::new)));

    /** An effect that makes stereo of mono. */
    private record Widening(EffectType type) implements EffectType {
        @Override
        public Effect create(EffectSetup setup) {
            return type.create(setup);
        }

        @Override
        public int channels(int inputChannels) {
            return Math.max(inputChannels, 2);
        }
    }

    private Effects() {}

    private static Map.Entry<String, EffectType> entry(String name, EffectType type) {
        return Map.entry(name + "DSPTypeClass", type);
    }

    /** @param dspClassName as on disk, such as {@code BiquadDSPTypeClass} */
    public static Optional<EffectType> of(String dspClassName) {
        return PluginClass.named(dspClassName)
                .flatMap(added -> added.contributed() instanceof dev.bellows.api.audio.EffectType type
                        ? Optional.of(new PluginEffect.Type(added, type))
                        : Optional.empty());
    }

    static EffectType ofGame(String dspClassName) {
        return Objects.requireNonNull(TYPES.get(dspClassName), dspClassName);
    }
}
