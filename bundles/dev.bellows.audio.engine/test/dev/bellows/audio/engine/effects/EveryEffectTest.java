package dev.bellows.audio.engine.effects;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.engine.dsp.Effect;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for each effect of the catalogue. */
class EveryEffectTest {
    static Stream<String> names() {
        return Catalogue.standard().effects().stream()
                .map(type -> type.className().replace("DSPTypeClass", ""));
    }

    private static List<AttributeType> steerable(String name) {
        return Catalogue.standard().type(name + "DSPTypeClass").orElseThrow().attributes().stream()
                .filter(attribute -> attribute.port() >= 0)
                .toList();
    }

    /** A click shows as a kink. The change comes at the crest of a sine of 100 Hz, and may bend it by 2% of its height. */
    @ParameterizedTest
    @MethodSource("names")
    void aParameterJumpsBetweenItsEndsWithoutAClick(String name) {
        for (AttributeType attribute : steerable(name)) {
            Bench bench = new Bench(name, "");
            bench.set(attribute.key(), attribute.min());
            DoubleUnaryOperator tone = Bench.sine(100, 0.25);
            float[] before = bench.run(0.7025, seconds -> Math.min(seconds * 20, 1) * tone.applyAsDouble(seconds))[0];
            bench.set(attribute.key(), attribute.max());
            float[] after = bench.run(0.01, seconds -> tone.applyAsDouble(seconds + 0.7025))[0];
            float[] joined = {before[before.length - 2], before[before.length - 1], after[0], after[1], after[2]};
            for (int i = 2; i < joined.length; i++) {
                assertEquals(0, joined[i] - 2 * joined[i - 1] + joined[i - 2], 0.005, attribute.key());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void wildParametersLeaveItFiniteAndResetForgetsThem(String name) {
        Bench bench = new Bench(name, "");
        float[] fresh = bench.run(0.2, Bench.sine(300, 0.5))[1];
        Random random = new Random(5);
        double[] wild = {0, -1, 1, 1e9, -1e9, 1e-9};
        for (int round = 0; round < 40; round++) {
            steerable(name).forEach(attribute -> bench.set(attribute.key(), wild[random.nextInt(wild.length)]));
            assertTrue(Double.isFinite(Bench.peak(bench.run(0.01, _ -> random.nextGaussian())[0], 0, 0.01)));
        }
        steerable(name).forEach(attribute -> bench.set(attribute.key(), Double.parseDouble(attribute.defaultValue())));
        bench.effect().reset();
        assertArrayEquals(fresh, bench.run(0.2, Bench.sine(300, 0.5))[1], 1e-6f);
    }

    @ParameterizedTest
    @MethodSource("names")
    void silenceStaysSilentAndNothingIsAllocated(String name) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Bench bench = new Bench(name, "");
        assertEquals(0, Bench.peak(bench.run(0.1, _ -> 0)[0], 0, 0.1));
        float[][] block = new float[2][Effect.MAX_FRAMES];
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int round = 0; round < 200; round++) {
            block[0][0] = 1;
            bench.effect().process(block, block[0].length);
        }
        bench.effect().reset();
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 1600, "less than one object a block");
    }
}
