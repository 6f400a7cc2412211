package dev.bellows.script.runtime.code;

import static java.lang.Float.intBitsToFloat;

import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Values;

/** Terms that give a bool. */
public interface Logic {
    /** A term that is naturally a test. */
    interface Condition extends Term {
        @Override
        default int number(Frame frame) {
            return test(frame) ? 1 : 0;
        }
    }

    /** Which outcomes of a comparison make it true. */
    record Relation(boolean less, boolean equal, boolean greater) {
        public static final Relation LESS = new Relation(true, false, false);
        public static final Relation AT_MOST = new Relation(true, true, false);
        public static final Relation EQUAL = new Relation(false, true, false);
        public static final Relation AT_LEAST = new Relation(false, true, true);
        public static final Relation GREATER = new Relation(false, false, true);
    }

    /** Compares ints. */
    record Ints(Term left, Relation relation, Term right) implements Condition {
        @Override
        public boolean test(Frame frame) {
            int one = left.number(frame);
            int other = right.number(frame);
            if (relation.less()) {
                return relation.equal() ? one <= other : one < other;
            }
            if (relation.greater()) {
                return relation.equal() ? one >= other : one > other;
            }
            return one == other;
        }
    }

    /** Compares floats. */
    record Floats(Term left, Relation relation, Term right) implements Condition {
        @Override
        public boolean test(Frame frame) {
            float one = intBitsToFloat(left.number(frame));
            float other = intBitsToFloat(right.number(frame));
            if (relation.less()) {
                return relation.equal() ? one <= other : one < other;
            }
            if (relation.greater()) {
                return relation.equal() ? one >= other : one > other;
            }
            return one == other;
        }
    }

    /** Whether two references are to the same object. */
    record Identical(Term left, Term right) implements Condition {
        @Override
        public boolean test(Frame frame) {
            return left.value(frame) == right.value(frame);
        }
    }

    /** Whether two boxed values are equal. */
    record Same(Term left, Term right) implements Condition {
        @Override
        public boolean test(Frame frame) {
            return Values.same(left.value(frame), right.value(frame));
        }
    }

    /** A boxed value as a condition. */
    record Truth(Term boxed) implements Condition {
        @Override
        public boolean test(Frame frame) {
            return Values.isTrue(boxed.value(frame));
        }
    }

    /** {@code !}. */
    record Not(Term condition) implements Condition {
        @Override
        public boolean test(Frame frame) {
            return !condition.test(frame);
        }
    }

    /** {@code &&}. */
    record And(Term left, Term right) implements Condition {
        @Override
        public boolean test(Frame frame) {
            return left.test(frame) && right.test(frame);
        }
    }

    /** {@code ||}. */
    record Or(Term left, Term right) implements Condition {
        @Override
        public boolean test(Frame frame) {
            return left.test(frame) || right.test(frame);
        }
    }
}
