package dev.bellows.examples;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Writes the samples of the example mod into the folder that it is given, {@code examples/outpost/Sounds/Samples}. */
public final class OutpostSamples {
    private static final int RATE = 32_000;
    private static final double PEAK = 0.8;

    /** The partials of a bell: the ratio of each to the strike note, its level, and the seconds in which it fades. */
    private static final double[][] PARTIALS = {
        {0.5, 0.35, 0.9},
        {1, 1, 0.7},
        {1.19, 0.6, 0.5},
        {1.5, 0.3, 0.4},
        {2, 0.7, 0.35},
        {2.52, 0.3, 0.2},
        {3.01, 0.25, 0.14},
        {4.17, 0.2, 0.08}
    };

    private OutpostSamples() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        write(folder.resolve("Outpost_Bell_01.wav"), bell(new Random(1)));
        write(folder.resolve("Outpost_Bell_02.wav"), bell(new Random(2)));
        write(folder.resolve("Outpost_Generator_LP.wav"), generator(new Random(3)));
    }

    /** Each strike excites the partials a little differently, and each partial is a pair that beats. */
    private static double[] bell(Random random) {
        double[] samples = new double[2 * RATE];
        for (double[] partial : PARTIALS) {
            double hertz = 620 * partial[0];
            double level = partial[1] * random.nextDouble(0.7, 1);
            double beat = random.nextDouble(0.8, 3);
            for (int i = 0; i < samples.length; i++) {
                double seconds = (double) i / RATE;
                double wave = sine(hertz * seconds) + 0.4 * sine((hertz + beat) * seconds);
                samples[i] += level * wave * StrictMath.exp(-seconds / partial[2]);
            }
        }
        for (int i = 0; i < samples.length; i++) {
            double clapper = random.nextGaussian() * StrictMath.exp(-i / (0.004 * RATE));
            double edges = Math.min(1, Math.min(i / (0.001 * RATE), (samples.length - i) / (0.5 * RATE)));
            samples[i] = (samples[i] + clapper) * edges;
        }
        return samples;
    }

    /** A one-cylinder engine that fires 25 times a second. What rings past the end goes on at the start, so it loops. */
    private static double[] generator(Random random) {
        double[] samples = new double[2 * RATE];
        for (int firing = 0; firing < samples.length; firing += RATE / 25) {
            double force = random.nextDouble(0.8, 1);
            double rasp = 0;
            for (int i = 0; i < RATE / 5; i++) {
                double seconds = (double) i / RATE;
                rasp += 0.25 * (random.nextGaussian() - rasp);
                double exhaust = (sine(95 * seconds) + 0.5 * sine(230 * seconds)) * StrictMath.exp(-seconds / 0.018);
                double valves = rasp * Math.min(seconds / 0.001, 1) * StrictMath.exp(-seconds / 0.009);
                samples[(firing + i) % samples.length] += force * (exhaust + valves) + 0.02 * sine(100 * seconds);
            }
        }
        return samples;
    }

    private static double sine(double cycles) {
        return StrictMath.sin(2 * Math.PI * cycles);
    }

    private static void write(Path file, double[] samples) throws IOException {
        double loudest = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
        ByteBuffer pcm = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double sample : samples) {
            pcm.putShort((short) Math.round(sample / loudest * PEAK * Short.MAX_VALUE));
        }
        AudioFormat format = new AudioFormat(RATE, 16, 1, true, false);
        try (AudioInputStream in =
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, samples.length)) {
            AudioSystem.write(in, AudioFileFormat.Type.WAVE, file.toFile());
        }
    }
}
