package dev.bellows.audio.engine;

import dev.bellows.audio.engine.stage.OfflineRender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rendered sound at 48 kHz, and measurements of it. Where no channel is named, they are of the first. */
public record Heard(float[][] audio, List<String> warnings) {
    public static final int RATE = 48_000;

    public static Heard of(OfflineRender render) {
        List<float[][]> blocks = new ArrayList<>();
        try {
            List<String> warnings = render.to((audio, frames) -> blocks.add(copy(audio, frames)))
                    .warnings();
            return joined(blocks, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static float[][] copy(float[][] audio, int frames) {
        return Arrays.stream(audio)
                .map(channel -> Arrays.copyOf(channel, frames))
                .toArray(float[][]::new);
    }

    static Heard joined(List<float[][]> blocks, List<String> warnings) {
        int frames = blocks.stream().mapToInt(block -> block[0].length).sum();
        float[][] audio = new float[blocks.getFirst().length][frames];
        int at = 0;
        for (float[][] block : blocks) {
            for (int channel = 0; channel < audio.length; channel++) {
                System.arraycopy(block[channel], 0, audio[channel], at, block[channel].length);
            }
            at += block[0].length;
        }
        return new Heard(audio, warnings);
    }

    public static double decibels(double gain) {
        return 20 * Math.log10(gain);
    }

    public static IntToDoubleFunction sine(double hertz, int rate) {
        return frame -> Math.sin(2 * Math.PI * hertz * frame / rate);
    }

    public int frames() {
        return audio[0].length;
    }

    public double seconds() {
        return (double) frames() / RATE;
    }

    public Heard channel(int channel) {
        return new Heard(new float[][] {audio[channel]}, warnings);
    }

    public Heard between(double from, double to) {
        return new Heard(
                Arrays.stream(audio)
                        .map(channel ->
                                Arrays.copyOfRange(channel, (int) Math.round(from * RATE), (int) Math.round(to * RATE)))
                        .toArray(float[][]::new),
                warnings);
    }

    public double at(double seconds) {
        return audio[0][(int) Math.round(seconds * RATE)];
    }

    public double last() {
        return audio[0][frames() - 1];
    }

    private DoubleStream values() {
        return IntStream.range(0, frames()).mapToDouble(i -> audio[0][i]);
    }

    public double peak() {
        return values().map(Math::abs).max().orElse(0);
    }

    public double rms() {
        return Math.sqrt(values().map(value -> value * value).average().orElse(0));
    }

    /** The largest change from one frame to the next, which is what a click is. */
    public double largestJump() {
        return IntStream.range(1, frames())
                .mapToDouble(i -> Math.abs(audio[0][i] - audio[0][i - 1]))
                .max()
                .orElse(0);
    }

    /** The frames at which sound starts after silence. */
    public List<Integer> onsets() {
        return IntStream.range(0, frames())
                .filter(i -> audio[0][i] != 0 && (i == 0 || audio[0][i - 1] == 0))
                .boxed()
                .toList();
    }

    /** The amplitude of the sine of this frequency in it, under a Hann window. */
    public double amplitudeAt(double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < frames(); i++) {
            double value = audio[0][i] * (1 - Math.cos(2 * Math.PI * i / frames()));
            real += value * Math.cos(2 * Math.PI * hertz * i / RATE);
            imaginary += value * Math.sin(2 * Math.PI * hertz * i / RATE);
        }
        return 2 * Math.hypot(real, imaginary) / frames();
    }

    /** The frequency of a plain tone, from its upward crossings of zero. */
    public double pitch() {
        float[] x = audio[0];
        double[] crossings = IntStream.range(1, frames())
                .filter(i -> x[i - 1] < 0 && x[i] >= 0)
                .mapToDouble(i -> i - (double) x[i] / (x[i] - x[i - 1]))
                .toArray();
        return (crossings.length - 1) * RATE / (crossings[crossings.length - 1] - crossings[0]);
    }
}
