package dev.bellows.script.runtime.formulas;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import java.util.Map;
import java.util.SplittableRandom;

/** The noises of {@code Math}. They have the shape of the games', but gradients of their own. */
public final class Noise implements NativeLibrary {
    /** Brings the largest value of simplex noise, 8 times 0.75 to the fourth, to just under 1. */
    private static final double SIMPLEX_SCALE = 0.395;

    @Override
    public Map<String, NativeFunction> functions() {
        return Map.of(
                "Math.PerlinNoise", Noise::perlin,
                "Math.PerlinNoise01", call -> (perlin(call) + 1) / 2,
                "Math.SimplexNoise1D", call -> simplex(call.number(0)));
    }

    /** Perlin's improved noise (2002): the gradients at the corners of a cell point to the edges of a cube. */
    private static double perlin(NativeCall call) {
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            double[] offset = new double[3];
            double weight = 1;
            long hash = 0;
            for (int axis = 0; axis < 3; axis++) {
                double lattice = Math.floor(call.number(axis)) + (corner >> axis & 1);
                offset[axis] = call.number(axis) - lattice;
                weight *= fade(1 - Math.abs(offset[axis]));
                hash = scramble(hash + (long) lattice);
            }
            int first = Math.floorMod(hash >> 2, 3);
            sum += weight * (signed(hash, offset[first]) + signed(hash >> 1, offset[(first + 1) % 3]));
        }
        return Math.clamp(sum, -1, 1);
    }

    private static double simplex(double x) {
        double sum = 0;
        for (int side = 0; side < 2; side++) {
            double lattice = Math.floor(x) + side;
            long hash = scramble((long) lattice);
            double offset = x - lattice;
            sum += Math.pow(1 - offset * offset, 4) * signed(hash >> 3, 1 + (hash & 7)) * offset;
        }
        return SIMPLEX_SCALE * sum;
    }

    private static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    private static double signed(long bit, double value) {
        return (bit & 1) == 0 ? value : -value;
    }

    private static long scramble(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
