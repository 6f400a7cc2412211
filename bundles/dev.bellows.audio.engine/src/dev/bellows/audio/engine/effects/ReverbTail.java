package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Parameter;
import java.util.Arrays;

/**
 * The late part of every reverb: all-pass diffusers into a feedback delay network of eight lines (Jot and Chaigne,
 * 1991). Undamped, it falls by 60 dB in the decay time, and each output has about the energy of the input.
 */
final class ReverbTail {
    static final int LINES = 8;

    private static final double[] LINE_MILLIS = {23.1, 26.9, 29.3, 32.3, 36.7, 40.9, 43.7, 47.9};
    private static final double[] DIFFUSER_MILLIS = {1.3, 2.3, 3.7, 5.9};
    private static final double[] INPUT_SIGNS = {1, 1, 1, -1, 1, -1, -1, -1};
    private static final double UNITARY = 1 / Math.sqrt(LINES);
    private static final double MOST_DIFFUSION = 0.7;
    private static final double WOBBLE_MILLIS = 0.3;
    private static final double WOBBLE_HERTZ = 0.7;

    /**
     * What steers a tail.
     *
     * @param size scales the lines; 1 makes them 23 to 48 ms long
     */
    record Room(double size, Parameter decaySeconds, Parameter damping, Parameter density, Parameter modulation) {}

    private final int sampleRate;
    private final int[] lengths;
    private final int[] diffuserLengths;
    private final DelayLine[] lines;
    private final DelayLine[] diffusers;
    private final OnePoles dampers = new OnePoles(LINES);
    private final Settings settings = new Settings();
    private final Glide[] losses = new Glide[LINES];
    private final Glide damping;
    private final Glide diffusion;
    private final Glide wobble;
    private final Sweep sweep;
    private final double[] outputs = new double[LINES];

    ReverbTail(int sampleRate, Room room) {
        this.sampleRate = sampleRate;
        lengths = inFrames(LINE_MILLIS, room.size());
        diffuserLengths = inFrames(DIFFUSER_MILLIS, room.size());
        double mostWobble = WOBBLE_MILLIS * sampleRate / 1000;
        lines = DelayLine.several(LINES, lengths[LINES - 1] + mostWobble);
        diffusers = DelayLine.several(diffuserLengths.length, diffuserLengths[diffuserLengths.length - 1]);
        for (int line = 0; line < LINES; line++) {
            double seconds = (double) lengths[line] / sampleRate;
            losses[line] = settings.add(
                    new Glide(sampleRate),
                    () -> Levels.gain(-60 * seconds / room.decaySeconds().within(0.05, 30)));
        }
        // A sound passes the dampers dozens of times, so each takes little.
        damping = settings.add(
                new Glide(sampleRate),
                () -> OnePoles.damping(0.6 * room.damping().within(0, 1), sampleRate));
        diffusion = settings.add(
                new Glide(sampleRate), () -> MOST_DIFFUSION * room.density().within(0, 1));
        wobble = settings.add(
                Glide.ofDelay(sampleRate), () -> mostWobble * room.modulation().within(0, 1));
        sweep = new Sweep(sampleRate);
        sweep.tune(WOBBLE_HERTZ);
    }

    private int[] inFrames(double[] millis, double size) {
        return Arrays.stream(millis)
                .mapToInt(each -> (int) (each * size * sampleRate / 1000) | 1)
                .toArray();
    }

    /** Reads the parameters, once a block. */
    void tune() {
        settings.aim();
    }

    /** Takes one frame and gives {@link #LINES} unrelated outputs, in an array that the caller may change. */
    double[] next(double sample) {
        double input = diffuse(sample);
        double tuning = damping.next();
        double swing = wobble.next();
        double phase = sweep.next();
        for (int line = 0; line < LINES; line++) {
            double heard = swing == 0
                    ? lines[line].read(lengths[line])
                    : lines[line].read(lengths[line] + swing * Sweep.triangle(phase + (double) line / LINES));
            outputs[line] = dampers.lowPass(line, heard, tuning);
        }
        mix();
        for (int line = 0; line < LINES; line++) {
            double kept = losses[line].next();
            lines[line].write(kept * outputs[line] + Math.sqrt(1 - kept * kept) * INPUT_SIGNS[line] * input);
        }
        return outputs;
    }

    private double diffuse(double sample) {
        double amount = diffusion.next();
        double result = sample;
        for (int stage = 0; stage < diffusers.length; stage++) {
            double delayed = diffusers[stage].read(diffuserLengths[stage]);
            double stored = result + amount * delayed;
            diffusers[stage].write(stored);
            result = delayed - amount * stored;
        }
        return result;
    }

    /** The Hadamard transform, which spreads each line over all and keeps the energy. */
    private void mix() {
        for (int stride = 1; stride < LINES; stride *= 2) {
            for (int line = 0; line < LINES; line++) {
                if ((line & stride) == 0) {
                    double other = outputs[line + stride];
                    outputs[line + stride] = outputs[line] - other;
                    outputs[line] += other;
                }
            }
        }
        for (int line = 0; line < LINES; line++) {
            outputs[line] *= UNITARY;
        }
    }

    /** Writes one frame, drawn towards the mean of the channels as the width goes from 1 to 0. */
    static void write(double[] outputs, double gain, double width, float[][] audio, int channels, int frame) {
        double middle = 0;
        for (int channel = 0; channel < channels; channel++) {
            middle += outputs[channel] / channels;
        }
        for (int channel = 0; channel < channels; channel++) {
            audio[channel][frame] = (float) (gain * (middle + width * (outputs[channel] - middle)));
        }
    }

    double longestDelaySeconds() {
        return (double) (lengths[LINES - 1] + lengths[0]) / sampleRate;
    }

    void reset() {
        settings.reset();
        sweep.reset();
        dampers.clear();
        DelayLine.clear(lines);
        DelayLine.clear(diffusers);
    }
}
