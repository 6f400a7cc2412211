package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Heap;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Terms that make a value out of others. */
public interface Builds {
    /** The longest string, which is far more than the games could hold. */
    int LONGEST_STRING = 1 << 28;

    /** A number in its box. */
    record Boxed(Term term, Kind kind) implements Term {
        @Override
        public Object value(Frame frame) {
            return kind.box(term.number(frame));
        }
    }

    /** A boxed value as one of a type. */
    record Unboxed(Term boxed, RuntimeType type, Kind kind) implements Term {
        @Override
        public int number(Frame frame) {
            return kind.unbox(boxed.value(frame));
        }

        @Override
        public @Nullable Object value(Frame frame) {
            return type.coerce(boxed.value(frame));
        }
    }

    /** The object if it is of a class, and otherwise null. */
    record Narrowed(Term object, RuntimeType type) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            return object.value(frame) instanceof Instance found && found.type().isInherited(type) ? found : null;
        }
    }

    /** {@code +} on strings. */
    record Joined(Term left, Term right) implements Term {
        @Override
        public Object value(Frame frame) {
            String start = Operands.string(left, frame);
            String end = Operands.string(right, frame);
            if (start.length() + end.length() > LONGEST_STRING) {
                throw new ScriptError("out of memory: a string has grown beyond " + LONGEST_STRING + " bytes");
            }
            return start.concat(end);
        }
    }

    /** An int as text. */
    record Digits(Term whole) implements Term {
        @Override
        public Object value(Frame frame) {
            return Integer.toString(whole.number(frame));
        }
    }

    /** A vector of three floats. */
    record Triple(Term x, Term y, Term z) implements Term {
        @Override
        public Object value(Frame frame) {
            return new Vector3(
                    Float.intBitsToFloat(x.number(frame)),
                    Float.intBitsToFloat(y.number(frame)),
                    Float.intBitsToFloat(z.number(frame)));
        }
    }

    /** One float of a vector. */
    record Component(Term vector, Term index) implements Term {
        @Override
        public int number(Frame frame) {
            return Float.floatToRawIntBits(Operands.vector(vector, frame).get(index.number(frame)));
        }
    }

    /** An operation in Java on up to three boxed values. An object that it gives is not retained. */
    record Applied(Operation operation, Term first, Term second, Term third, Kind result) implements Term {
        @Override
        public int number(Frame frame) {
            return result.unbox(operation.apply(first.value(frame), second.value(frame), third.value(frame)));
        }

        @Override
        public @Nullable Object value(Frame frame) {
            Object value = operation.apply(first.value(frame), second.value(frame), third.value(frame));
            return value == null ? result.zero() : value;
        }
    }

    /** A new object, before its fields have their first values. */
    record Allocated(Heap heap, RuntimeType type, Location origin) implements Term {
        @Override
        public Object value(Frame frame) {
            return heap.allocate(type, origin);
        }
    }

    /** A new static array, with a size for each of its dimensions. */
    record Dimensioned(RuntimeType type, List<Term> sizes, boolean strong, Location origin) implements Term {
        @Override
        public Object value(Frame frame) {
            return make(type, 0, frame);
        }

        private ArrayInstance make(RuntimeType made, int dimension, Frame frame) {
            ArrayInstance array = made.machine().heap().allocateStatic(made, strong, origin);
            array.resize(sizes.get(dimension).number(frame));
            for (int i = 0; dimension + 1 < sizes.size() && i < array.size(); i++) {
                ArrayInstance row = make(made.element(), dimension + 1, frame);
                array.set(i, row);
                row.release();
            }
            return array;
        }
    }

    /** A function as a value. A method is looked up in the class of its object. */
    record Bound(Routine routine, Term object, boolean virtual) implements Term {
        @Override
        public Object value(Frame frame) {
            Object target = object.value(frame);
            return new Callback(
                    virtual && target instanceof Instance found ? found.type().overrider(routine) : routine, target);
        }
    }
}
