package dev.bellows.audio.engine.plan;

import java.util.function.DoubleUnaryOperator;

/** The course of an attack. A release is the same course backwards. */
public enum FadeShape {
    LINEAR(t -> t),
    S_CURVE(t -> t * t * (3 - 2 * t)),
    COS(t -> (1 - StrictMath.cos(Math.PI * t)) / 2),
    E_POWER(t -> StrictMath.sin(Math.PI / 2 * t)),
    EXP(t -> StrictMath.expm1(4 * t) / StrictMath.expm1(4)),
    QUADRATIC(t -> t * t);

    private static final int POINTS = 512;

    private final float[] table = new float[POINTS + 2];

    FadeShape(DoubleUnaryOperator formula) {
        for (int i = 0; i < table.length; i++) {
            table[i] = (float) formula.applyAsDouble(Math.min(1, (double) i / POINTS));
        }
    }

    /** The gain after a share of the fade: 0 up to its start, 1 from its end on. */
    public float at(double share) {
        if (share >= 1) {
            return 1;
        }
        double place = Math.max(0, share) * POINTS;
        int index = (int) place;
        return table[index] + (table[index + 1] - table[index]) * (float) (place - index);
    }
}
