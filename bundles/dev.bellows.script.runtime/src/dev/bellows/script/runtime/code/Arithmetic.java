package dev.bellows.script.runtime.code;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.ScriptError;
import java.util.function.IntBinaryOperator;

/** Operations on numbers, in 32 bits. */
public interface Arithmetic {
    /** {@code +} on ints. */
    record IntSum(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return left.number(frame) + right.number(frame);
        }
    }

    /** {@code -} on ints. */
    record IntDifference(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return left.number(frame) - right.number(frame);
        }
    }

    /** {@code *} on ints. */
    record IntProduct(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return left.number(frame) * right.number(frame);
        }
    }

    /** {@code /} or {@code %} on ints, which round towards zero. */
    record IntDivision(Term left, Term right, boolean remainder) implements Term {
        @Override
        public int number(Frame frame) {
            int dividend = left.number(frame);
            int divisor = right.number(frame);
            if (divisor == 0) {
                throw new ScriptError("division by zero");
            }
            return remainder ? dividend % divisor : dividend / divisor;
        }
    }

    /** Any other operation on ints. */
    record Bitwise(Term left, IntBinaryOperator operation, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return operation.applyAsInt(left.number(frame), right.number(frame));
        }
    }

    /** {@code +} on floats. */
    record FloatSum(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return floatToRawIntBits(intBitsToFloat(left.number(frame)) + intBitsToFloat(right.number(frame)));
        }
    }

    /** {@code -} on floats. */
    record FloatDifference(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return floatToRawIntBits(intBitsToFloat(left.number(frame)) - intBitsToFloat(right.number(frame)));
        }
    }

    /** {@code *} on floats. */
    record FloatProduct(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return floatToRawIntBits(intBitsToFloat(left.number(frame)) * intBitsToFloat(right.number(frame)));
        }
    }

    /** {@code /} on floats. */
    record FloatQuotient(Term left, Term right) implements Term {
        @Override
        public int number(Frame frame) {
            return floatToRawIntBits(intBitsToFloat(left.number(frame)) / intBitsToFloat(right.number(frame)));
        }
    }

    /** An int as a float. */
    record Widened(Term whole) implements Term {
        @Override
        public int number(Frame frame) {
            return floatToRawIntBits(whole.number(frame));
        }
    }

    /** A float as an int. */
    record Truncated(Term real) implements Term {
        @Override
        public int number(Frame frame) {
            return (int) intBitsToFloat(real.number(frame));
        }
    }
}
