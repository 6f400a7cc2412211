package dev.bellows.audio.engine.kernel;

/**
 * A filter's recursion unrolled over one vector of frames, so that all of them are computed at once from the memory
 * at their start. The rows lie in one array to share cache lines.
 */
final class FilterLookahead {
    /** The widest vector, in floats. */
    static final int WIDTH = 16;

    /** The impulse response. {@link #WIDTH} zeros precede it, so reading early delays it. */
    static final int IMPULSE = WIDTH;

    /** What each of the two memories adds to each output. */
    static final int FROM_FIRST = 2 * WIDTH;

    static final int FROM_SECOND = 3 * WIDTH;

    /** What each input adds to each of the two memories at the end. */
    static final int TO_FIRST = 4 * WIDTH;

    static final int TO_SECOND = 5 * WIDTH;

    /** The matrix that carries the memories from start to end, row by row. */
    static final int CARRY = 6 * WIDTH;

    private final float[] table = new float[CARRY + 4];
    private int revision = -1;

    /** The table for the section's present tuning. {@code lanes} is the same in every call. */
    float[] table(FilterSection section, int lanes) {
        if (revision != section.revision) {
            unroll(section, lanes);
            revision = section.revision;
        }
        return table;
    }

    private void unroll(FilterSection f, int lanes) {
        double p11 = 1;
        double p12 = 0;
        double p21 = 0;
        double p22 = 1;
        table[IMPULSE] = f.d;
        for (int n = 0; n < lanes; n++) {
            double first = p11 * f.b1 + p12 * f.b2;
            double second = p21 * f.b1 + p22 * f.b2;
            table[FROM_FIRST + n] = (float) (f.c1 * p11 + f.c2 * p21);
            table[FROM_SECOND + n] = (float) (f.c1 * p12 + f.c2 * p22);
            table[TO_FIRST + lanes - 1 - n] = (float) first;
            table[TO_SECOND + lanes - 1 - n] = (float) second;
            if (n + 1 < lanes) {
                table[IMPULSE + n + 1] = (float) (f.c1 * first + f.c2 * second);
            }
            double next11 = f.a11 * p11 + f.a12 * p21;
            double next12 = f.a11 * p12 + f.a12 * p22;
            p21 = f.a21 * p11 + f.a22 * p21;
            p22 = f.a21 * p12 + f.a22 * p22;
            p11 = next11;
            p12 = next12;
        }
        table[CARRY] = (float) p11;
        table[CARRY + 1] = (float) p12;
        table[CARRY + 2] = (float) p21;
        table[CARRY + 3] = (float) p22;
    }
}
