package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** Opens and closes along straight ramps. It stays open a moment after each peak, to ride out the waveform. */
final class NoiseGate implements Effect {
    private static final double HOLD_SECONDS = 0.02;
    private static final double SHORTEST_MILLIS = 0.5;

    private final int sampleRate;
    private final int channels;
    private final Parameter threshold;
    private final Parameter attack;
    private final Parameter release;
    private int framesToHold;
    private double gain;

    NoiseGate(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        channels = setup.channels();
        threshold = setup.parameter("threshold");
        attack = setup.parameter("attack");
        release = setup.parameter("release");
    }

    @Override
    public void process(float[][] audio, int frames) {
        double opensAt = Levels.gain(threshold.get());
        double rise = stepOf(attack);
        double fall = stepOf(release);
        for (int frame = 0; frame < frames; frame++) {
            boolean loud = Levels.peak(audio, channels, frame) >= opensAt;
            framesToHold = loud ? (int) (HOLD_SECONDS * sampleRate) : Math.max(framesToHold - 1, 0);
            gain = Math.clamp(framesToHold > 0 ? gain + rise : gain - fall, 0, 1);
            Levels.scale(audio, channels, frame, gain);
        }
    }

    private double stepOf(Parameter millis) {
        return 1000 / (Math.max(millis.get(), SHORTEST_MILLIS) * sampleRate);
    }

    @Override
    public void reset() {
        framesToHold = 0;
        gain = 0;
    }
}
