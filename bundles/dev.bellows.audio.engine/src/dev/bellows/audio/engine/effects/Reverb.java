package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** The general reverb: a tail alone, whose decay time grows from 0.6 s to 10 s with the room size. */
final class Reverb implements Effect {
    private static final double GAIN = 0.5;

    private final int channels;
    private final ReverbTail tail;
    private final Settings settings = new Settings();
    private final Glide width;

    Reverb(EffectSetup setup) {
        channels = setup.channels();
        Parameter size = setup.parameter("roomSize");
        // The decay of a comb of 31 ms whose feedback is 0.7 to 0.98, as is usual for reverbs with these three
        // controls.
        Parameter decay = () -> -3 * 0.031 / Math.log10(0.7 + 0.28 * size.within(0, 1));
        tail = new ReverbTail(
                setup.sampleRate(), new ReverbTail.Room(1, decay, setup.parameter("damping"), () -> 1, () -> 0));
        width = settings.within(setup, "width", 0, 1);
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        tail.tune();
        for (int frame = 0; frame < frames; frame++) {
            ReverbTail.write(
                    tail.next(Levels.mono(audio, channels, frame)), GAIN, width.next(), audio, channels, frame);
        }
    }

    @Override
    public void reset() {
        settings.reset();
        tail.reset();
    }

    @Override
    public double longestDelaySeconds() {
        return tail.longestDelaySeconds();
    }
}
