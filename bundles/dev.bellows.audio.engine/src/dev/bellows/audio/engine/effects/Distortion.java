package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.function.DoubleUnaryOperator;

/** Bends the waveform, then scales it so that a peak of -12 dB comes out as it went in, whatever the drive. */
final class Distortion implements Effect {
    private static final double REFERENCE_PEAK = 0.25;
    private static final double BUFFER_SECONDS = 0.01;

    private final Parameter drive;
    private final Glide boost;
    private final DoubleUnaryOperator bend;

    /** What the level is made up by. A fold can cross zero at the reference, so it is judged as a clip. */
    private final DoubleUnaryOperator envelope;

    private final boolean normalizes;
    private final DelayLine[] buffers;
    private final int bufferFrames;
    private int filled;
    private double fillingPeak;
    private double playingPeak;

    Distortion(EffectSetup setup) {
        String type = setup.text("distortionType");
        drive = setup.parameter("drive");
        boost = new Glide(setup.sampleRate());
        envelope = switch (type) {
            case "SoftClipper" -> Distortion::softClip;
            case "HardClipper", "Foldback", "BufferNormalize" -> x -> Math.clamp(x, -1, 1);
            default -> x -> x / (Math.abs(x) + 1);
        };
        bend = type.equals("Foldback") ? x -> 2 * Sweep.triangle((x - 1) / 4) - 1 : envelope;
        normalizes = type.equals("BufferNormalize");
        bufferFrames = (int) (BUFFER_SECONDS * setup.sampleRate());
        buffers = DelayLine.several(setup.channels(), normalizes ? bufferFrames : 0);
    }

    /** Straight up to 2/3, then a parabola that levels off at 1. */
    private static double softClip(double x) {
        double size = Math.min(Math.abs(x), 4.0 / 3);
        double rest = 2 - 1.5 * size;
        return Math.copySign(size < 2.0 / 3 ? size : 1 - rest * rest / 3, x);
    }

    @Override
    public void process(float[][] audio, int frames) {
        boost.aim(Levels.gain(drive.within(0, 100)));
        for (int frame = 0; frame < frames; frame++) {
            double gain = boost.next();
            double makeup = REFERENCE_PEAK / envelope.applyAsDouble(REFERENCE_PEAK * gain);
            if (normalizes) {
                gain /= Math.max(gain * exchangeWithBuffer(audio, frame), 1);
            }
            for (int channel = 0; channel < buffers.length; channel++) {
                audio[channel][frame] = (float) (makeup * bend.applyAsDouble(gain * audio[channel][frame]));
            }
        }
    }

    /** Replaces a frame by that of the buffer before, and gives that buffer's peak. */
    private double exchangeWithBuffer(float[][] audio, int frame) {
        if (filled == bufferFrames) {
            playingPeak = fillingPeak;
            fillingPeak = 0;
            filled = 0;
        }
        filled++;
        fillingPeak = Math.max(fillingPeak, Levels.peak(audio, buffers.length, frame));
        for (int channel = 0; channel < buffers.length; channel++) {
            double earlier = buffers[channel].read(bufferFrames);
            buffers[channel].write(audio[channel][frame]);
            audio[channel][frame] = (float) earlier;
        }
        return playingPeak;
    }

    @Override
    public void reset() {
        boost.reset();
        DelayLine.clear(buffers);
        filled = 0;
        fillingPeak = 0;
        playingPeak = 0;
    }

    @Override
    public double longestDelaySeconds() {
        return normalizes ? BUFFER_SECONDS : 0;
    }
}
