package dev.bellows.audio.engine.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private static final Kernels VECTOR = VectorSupport.kernels().orElseThrow();

    private static float[] noise(long seed) {
        Random random = new Random(seed);
        float[] values = new float[1100];
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }

    private static void assertAgree(long seed, float tolerance, BiConsumer<Kernels, float[]> kernel) {
        float[] scalar = noise(seed + 1);
        float[] vector = scalar.clone();
        kernel.accept(Kernels.SCALAR, scalar);
        kernel.accept(VECTOR, vector);
        assertArrayEquals(scalar, vector, tolerance);
    }

    @Property(seed = "1", tries = 150)
    void resamplingAndMixingGiveTheSameBits(
            @ForAll long seed,
            @ForAll @IntRange(max = 256) int frames,
            @ForAll @DoubleRange(min = 0.01, max = 3) double speed) {
        float[] in = noise(seed);
        long step = Math.round(speed * Kernels.ONE);
        long position = 4 * Kernels.ONE - 1 - Math.floorMod(seed, Kernels.ONE);
        assertAgree(seed, 0, (kernels, out) -> kernels.resampleLinear(in, position, step, out, 5, frames));
        assertAgree(seed, 0, (kernels, out) -> kernels.resampleCubic(in, position, step, out, 5, frames));
        assertAgree(seed, 0, (kernels, out) -> kernels.scale(in, out, frames, 0.3f, (float) speed / 100));
        assertAgree(seed, 0, (kernels, out) -> kernels.mix(in, out, frames, 0.3f, seed % 2 / 100f));
        assertEquals(Kernels.SCALAR.peak(in, frames), VECTOR.peak(in, frames));
    }

    @Property(seed = "2", tries = 100)
    void filtersAgreeWithinRounding(
            @ForAll long seed,
            @ForAll @IntRange(max = 600) int frames,
            @ForAll @IntRange(min = 20, max = 23_000) int hertz) {
        FilterSection section = new FilterSection();
        section.tune(Math.tan(Math.PI * hertz / 48_000), 0.2, 1, 0.5, -0.7);
        assertAgree(
                seed, 3e-5f, (kernels, audio) -> kernels.filter(section, new float[] {0.2f, -0.1f}, 0, audio, frames));
    }

    @Test
    void thePeakFindsANaNAnywhere() {
        for (int at : new int[] {0, 17, 99}) {
            float[] audio = noise(0);
            audio[at] = Float.NaN;
            assertTrue(Float.isNaN(VECTOR.peak(audio, 100)) && Float.isNaN(Kernels.SCALAR.peak(audio, 100)));
        }
    }
}
