package dev.bellows.audio.engine.effects;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Runs one effect on test signals. What the test does not set has the catalogue's default. */
final class Bench implements EffectSetup {
    static final int RATE = 48_000;

    private final ClassType type;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Effect effect;

    /** @param settings as "key=value", parted by semicolons */
    Bench(String name, String settings) {
        type = Catalogue.standard().type(name + "DSPTypeClass").orElseThrow();
        for (String setting : settings.isEmpty() ? new String[0] : settings.split("; *")) {
            texts.put(setting.split("=")[0], setting.split("=")[1]);
        }
        effect = Effects.of(type.className()).orElseThrow().create(this);
        effect.reset();
    }

    @Override
    public int sampleRate() {
        return RATE;
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public Parameter parameter(String key) {
        double[] cell = numbers(key);
        return () -> cell[0];
    }

    @Override
    public String text(String key) {
        return texts.getOrDefault(key, type.attribute(key).orElseThrow().defaultValue());
    }

    @Override
    public double[] numbers(String key) {
        return numbers.computeIfAbsent(
                key,
                _ -> Arrays.stream(text(key).split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    Effect effect() {
        return effect;
    }

    void set(String key, double value) {
        numbers(key)[0] = value;
    }

    static DoubleUnaryOperator sine(double hertz, double peak) {
        return seconds -> peak * Math.sin(2 * Math.PI * hertz * seconds);
    }

    /** Both channels of what comes out, when both are given a function of the time. */
    float[][] run(double seconds, DoubleUnaryOperator input) {
        float[][] out = new float[2][(int) Math.round(seconds * RATE)];
        float[][] block = new float[2][Effect.MAX_FRAMES];
        for (int start = 0; start < out[0].length; start += Effect.MAX_FRAMES) {
            int frames = Math.min(Effect.MAX_FRAMES, out[0].length - start);
            for (int i = 0; i < frames; i++) {
                block[0][i] = (float) input.applyAsDouble((double) (start + i) / RATE);
                block[1][i] = block[0][i];
            }
            effect.process(block, frames);
            System.arraycopy(block[0], 0, out[0], start, frames);
            System.arraycopy(block[1], 0, out[1], start, frames);
        }
        return out;
    }

    float[][] impulse(double seconds) {
        return run(seconds, time -> time == 0 ? 1 : 0);
    }

    /** The settled gain in decibels for a sine. */
    double gainAt(double hertz, double peak) {
        return level(run(1, sine(hertz, peak))[0], 0.5, 1) - decibels(peak / Math.sqrt(2));
    }

    static double decibels(double gain) {
        return 20 * Math.log10(gain);
    }

    /** RMS in decibels. */
    static double level(float[] samples, double from, double to) {
        return decibels(Math.sqrt(
                span(samples, from, to).map(sample -> sample * sample).average().orElseThrow()));
    }

    static double peak(float[] samples, double from, double to) {
        return span(samples, from, to).map(Math::abs).max().orElseThrow();
    }

    private static DoubleStream span(float[] samples, double from, double to) {
        return IntStream.range((int) (from * RATE), (int) (to * RATE)).mapToDouble(i -> samples[i]);
    }

    /** The time to fall by 60 dB, from the slope of the remaining energy between -15 and -45 dB. */
    static double decayTime(float[] response) {
        double[] remaining = new double[response.length + 1];
        for (int i = response.length - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + response[i] * response[i];
        }
        return 2.0
                * Arrays.stream(remaining)
                        .map(energy -> 10 * Math.log10(energy / remaining[0]))
                        .filter(level -> level < -15 && level > -45)
                        .count()
                / RATE;
    }
}
