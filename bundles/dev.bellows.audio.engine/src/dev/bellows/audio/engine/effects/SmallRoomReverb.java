package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** Six early reflections, the first after 2 to 20 ms, and a tail of short lines that lasts 0.1 to 1.1 s. */
final class SmallRoomReverb implements Effect {
    /** When each reflection arrives, against the first. They come from left and right in turn. */
    private static final double[] ARRIVALS = {1, 1.19, 1.53, 1.87, 2.31, 2.77};

    private static final double EARLIEST_SECONDS = 0.002;
    private static final double LATEST_SECONDS = 0.02;
    private static final double SIZE = 0.35;
    private static final double GAIN = 0.5;
    private static final double REFLECTION_GAIN = 0.6;

    private final int channels;
    private final ReverbTail tail;
    private final DelayLine past;
    private final Settings settings = new Settings();
    private final Glide firstArrival;
    private final Glide width;

    SmallRoomReverb(EffectSetup setup) {
        int rate = setup.sampleRate();
        channels = setup.channels();
        Parameter early = setup.parameter("earlyReflectionsTime");
        Parameter late = setup.parameter("lateReflectionsTime");
        tail = new ReverbTail(
                rate,
                new ReverbTail.Room(
                        SIZE,
                        () -> 0.1 + late.within(0, 1),
                        setup.parameter("lateReflectionsDamping"),
                        setup.parameter("lateReflectionsDensity"),
                        () -> 0));
        past = new DelayLine(longestDelaySeconds() * rate);
        firstArrival = settings.add(
                Glide.ofDelay(rate),
                () -> rate * (EARLIEST_SECONDS + (LATEST_SECONDS - EARLIEST_SECONDS) * early.within(0, 1)));
        width = settings.within(setup, "width", 0, 1);
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        tail.tune();
        for (int frame = 0; frame < frames; frame++) {
            double first = firstArrival.next();
            double[] outputs = tail.next(past.read(first));
            for (int reflection = 0; reflection < ARRIVALS.length; reflection++) {
                outputs[reflection % 2] +=
                        REFLECTION_GAIN * past.read(first * ARRIVALS[reflection]) / ARRIVALS[reflection];
            }
            past.write(Levels.mono(audio, channels, frame));
            ReverbTail.write(outputs, GAIN, width.next(), audio, channels, frame);
        }
    }

    @Override
    public void reset() {
        settings.reset();
        tail.reset();
        past.clear();
    }

    @Override
    public double longestDelaySeconds() {
        return LATEST_SECONDS * ARRIVALS[ARRIVALS.length - 1];
    }
}
