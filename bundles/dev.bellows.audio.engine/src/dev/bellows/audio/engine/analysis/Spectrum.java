package dev.bellows.audio.engine.analysis;

/** The levels of a stretch of sound by frequency, through a Hann window. A full-scale sine reads 0 dB. */
public final class Spectrum {
    private final double[] magnitudes;
    private final double hertzPerBin;

    /** @param samples a power of two of them */
    public Spectrum(float[] samples, int sampleRate) {
        int size = samples.length;
        double[] real = new double[size];
        double[] imaginary = new double[size];
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            real[Integer.reverse(i) >>> shift] = samples[i] * (0.5 - 0.5 * Math.cos(2 * Math.PI * i / size));
        }
        transform(real, imaginary);
        magnitudes = new double[size / 2];
        for (int bin = 0; bin < magnitudes.length; bin++) {
            magnitudes[bin] = Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]) * 4 / size;
        }
        hertzPerBin = (double) sampleRate / size;
    }

    /** The radix-2 transform of values that stand in bit-reversed order. */
    private static void transform(double[] real, double[] imaginary) {
        for (int half = 1; half < real.length; half *= 2) {
            for (int k = 0; k < half; k++) {
                double cosine = Math.cos(Math.PI * k / half);
                double sine = -Math.sin(Math.PI * k / half);
                for (int low = k; low < real.length; low += 2 * half) {
                    int high = low + half;
                    double turnedReal = real[high] * cosine - imaginary[high] * sine;
                    double turnedImaginary = real[high] * sine + imaginary[high] * cosine;
                    real[high] = real[low] - turnedReal;
                    imaginary[high] = imaginary[low] - turnedImaginary;
                    real[low] += turnedReal;
                    imaginary[low] += turnedImaginary;
                }
            }
        }
    }

    /** The highest level in a band, in decibels; negative infinity for silence. */
    public double decibels(double fromHertz, double toHertz) {
        double highest = 0;
        for (int bin = binOf(fromHertz); bin <= binOf(toHertz); bin++) {
            highest = Math.max(highest, magnitudes[bin]);
        }
        return 20 * Math.log10(highest);
    }

    private int binOf(double hertz) {
        return Math.clamp(Math.round(hertz / hertzPerBin), 0, magnitudes.length - 1);
    }
}
