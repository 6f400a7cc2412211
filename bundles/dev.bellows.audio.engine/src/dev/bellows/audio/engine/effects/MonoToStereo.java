package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;

/** A delayed copy, inverted on the left. Blended with the dry sound, it gives the ears opposite comb filters. */
final class MonoToStereo implements Effect {
    private static final double LONGEST_MILLIS = 50;

    private final boolean stereo;
    private final Settings settings = new Settings();
    private final Glide delay;
    private final DelayLine line;

    MonoToStereo(EffectSetup setup) {
        stereo = setup.channels() == 2;
        delay = settings.delay(setup, "delayTime", LONGEST_MILLIS);
        line = new DelayLine(LONGEST_MILLIS * setup.sampleRate() / 1000);
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        for (int frame = 0; stereo && frame < frames; frame++) {
            float copy = (float) line.read(delay.next());
            line.write(Levels.mono(audio, 2, frame));
            audio[0][frame] = -copy;
            audio[1][frame] = copy;
        }
    }

    @Override
    public void reset() {
        settings.reset();
        line.clear();
    }

    @Override
    public double longestDelaySeconds() {
        return LONGEST_MILLIS / 1000;
    }
}
