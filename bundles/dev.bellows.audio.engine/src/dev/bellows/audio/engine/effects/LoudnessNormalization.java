package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** Steers the gain towards what brings the RMS level to a target. In silence the gain stays where it is. */
final class LoudnessNormalization implements Effect {
    private static final double WINDOW_MILLIS = 100;
    private static final double SILENT_POWER = 1e-7;
    private static final double MOST_BOOST_DECIBELS = 30;

    private final int sampleRate;
    private final int channels;
    private final Parameter targetLevel;
    private final Parameter responseTime;
    private final double windowPace;
    private double power;
    private double gainDecibels;

    LoudnessNormalization(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        channels = setup.channels();
        targetLevel = setup.parameter("targetLevel");
        responseTime = setup.parameter("responseTime");
        windowPace = Levels.pace(WINDOW_MILLIS, sampleRate);
    }

    @Override
    public void process(float[][] audio, int frames) {
        double target = targetLevel.within(-120, 20);
        double pace = Levels.pace(1000 * responseTime.within(0.05, 600), sampleRate);
        for (int frame = 0; frame < frames; frame++) {
            double squares = 0;
            for (int channel = 0; channel < channels; channel++) {
                squares += audio[channel][frame] * audio[channel][frame];
            }
            power = Levels.flushed(power + (squares / channels - power) * windowPace);
            if (power > SILENT_POWER && squares > 0) {
                double wanted = Math.min(target - Levels.decibels(power) / 2, MOST_BOOST_DECIBELS);
                gainDecibels += (wanted - gainDecibels) * pace;
            }
            Levels.scale(audio, channels, frame, Levels.gain(gainDecibels));
        }
    }

    @Override
    public void reset() {
        power = 0;
        gainDecibels = 0;
    }
}
