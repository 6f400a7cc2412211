package dev.bellows.audio.engine.unit;

/** Random numbers by the SplitMix64 recipe. Unlike the library's generators it can be seeded anew without allocating. */
public final class Dice {
    private static final long GOLDEN = 0x9E37_79B9_7F4A_7C15L;

    private long state;

    /** A seed of its own for one of the users of a seed. */
    public static long derive(long seed, long user) {
        return scramble(scramble(seed + GOLDEN) + user);
    }

    private static long scramble(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58_476D_1CE4_E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D0_49BB_1331_11EBL;
        return bits ^ (bits >>> 31);
    }

    void seed(long seed) {
        state = seed;
    }

    /** Uniform from 0 up to 1. */
    double share() {
        state += GOLDEN;
        return (scramble(state) >>> 11) * 0x1p-53;
    }

    /** Uniform from -1 up to 1. */
    double swing() {
        return 2 * share() - 1;
    }
}
