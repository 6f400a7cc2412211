package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.formulas.Polygon;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Everything random. The numbers follow from the run's seed, and are not those that the games would draw. */
final class RandomNatives {
    private static final int MOST_TRIES = 100_000;

    private final int seed;
    private final Random shared;

    RandomNatives(int seed) {
        this.seed = seed;
        this.shared = new Random(spread(seed));
    }

    /** Neighbouring seeds of {@link Random} begin with much the same numbers. */
    private static long spread(int seed) {
        return new SplittableRandom(seed).nextLong();
    }

    void register(Natives natives) {
        natives.operation("Math.RandomInt", (low, high, _) -> whole(shared, (Integer) low, (Integer) high));
        natives.operation(
                "Math.RandomIntInclusive", (low, high, _) -> whole(shared, (Integer) low, (Integer) high + 1L));
        natives.operation("Math.RandomFloat", (low, high, _) -> real(shared, (Float) low, (Float) high));
        natives.operation("Math.RandomFloatInclusive", (low, high, _) -> real(shared, (Float) low, (Float) high));
        natives.operation("Math.RandomFloat01", (_, _, _) -> shared.nextFloat());
        natives.operation("Math.RandomBool", (_, _, _) -> shared.nextBoolean());
        natives.define("Math.RandomGaussFloat", call -> gauss(shared, call));
        natives.define("Math.Randomize", call -> {
            int wanted = call.integer(0) == -1 ? shared.nextInt(Integer.MAX_VALUE) : call.integer(0);
            shared.setSeed(spread(wanted));
            return wanted;
        });
        natives.define("array.GetRandomIndex", call -> index(call.self(ArrayInstance.class)));
        natives.define(
                "array.GetRandomElement",
                call -> call.self(ArrayInstance.class).get(index(call.self(ArrayInstance.class))));
        natives.procedure("array.ShuffleArray", call -> {
            List<Object> elements = call.self(ArrayInstance.class).toList();
            Collections.shuffle(elements, shared);
            call.self(ArrayInstance.class).replaceAll(elements);
        });
        natives.define(
                "vector.RandomDir",
                _ -> Vector3.of(shared.nextGaussian(), shared.nextGaussian(), shared.nextGaussian())
                        .normalized());
        natives.define("vector.RandomDir2D", _ -> Rotations.direction(real(shared, 0, 360), 0));
        natives.procedure("RandomGenerator.SetSeed", call -> own(call).setSeed(spread(call.integer(0))));
        natives.define("RandomGenerator.RandFloat01", call -> own(call).nextFloat());
        natives.define("RandomGenerator.RandFloatXY", call -> real(own(call), call.number(0), call.number(1)));
        natives.define("RandomGenerator.RandGaussFloat", call -> gauss(own(call), call));
        natives.define("RandomGenerator.RandInt", call -> whole(own(call), call.integer(0), call.integer(1)));
        natives.define(
                "RandomGenerator.RandIntInclusive", call -> whole(own(call), call.integer(0), call.integer(1) + 1L));
        natives.define("RandomGenerator.GenerateRandomPoint", this::pointInPolygon);
        natives.define("RandomGenerator.GenerateRandomPointInRadius", call -> {
            float near = call.number(0);
            float far = call.number(1);
            float radius = call.flag(3)
                    ? (float) Math.sqrt(real(own(call), near * near, far * far))
                    : real(own(call), near, far);
            return VectorNatives.flat(call.vector(2))
                    .plus(Rotations.direction(real(own(call), 0, 360), 0).times(radius));
        });
    }

    private Vector3 pointInPolygon(NativeCall call) {
        Polygon polygon = Polygon.ofPairs(call.array(0).toList());
        Vector3 low = call.vector(1);
        Vector3 high = call.vector(2);
        return Stream.generate(
                        () -> new Vector3(real(own(call), low.x(), high.x()), 0, real(own(call), low.z(), high.z())))
                .limit(MOST_TRIES)
                .filter(polygon::contains)
                .findFirst()
                .orElseThrow(
                        () -> new ScriptError("the polygon has no area within the box from " + low + " to " + high));
    }

    private Random own(NativeCall call) {
        return call.peer(Random.class, () -> new Random(spread(seed) + shared.nextLong()));
    }

    private int index(ArrayInstance array) {
        return array.size() == 0 ? -1 : shared.nextInt(array.size());
    }

    private static int whole(Random random, long low, long high) {
        return (int) (high <= low ? low : random.nextLong(low, high));
    }

    private static float real(Random random, float low, float high) {
        float value = low + (high - low) * random.nextFloat();
        return value == high ? low : value;
    }

    private static float gauss(Random random, NativeCall call) {
        return (float) (call.number(1) + call.number(0) * random.nextGaussian());
    }
}
