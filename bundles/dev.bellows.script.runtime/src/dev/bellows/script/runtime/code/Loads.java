package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import org.eclipse.jdt.annotation.Nullable;

/** Terms that read something. */
public interface Loads {
    /** A number that is known. */
    record NumberConstant(int bits) implements Term {
        @Override
        public int number(Frame frame) {
            return bits;
        }
    }

    /** Any other value that is known. */
    record Constant(@Nullable Object constant) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            return constant;
        }
    }

    /** A local that is no object. */
    record Local(int slot) implements Term {
        @Override
        public int number(Frame frame) {
            return frame.numbers[slot];
        }

        @Override
        public @Nullable Object value(Frame frame) {
            return frame.references[slot];
        }
    }

    /** A local that may refer to an object. */
    record LocalObject(int slot) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            return Values.live(frame.references[slot]);
        }
    }

    /** Moves a strong reference out of a local. */
    record Taken(int slot) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            Object value = frame.references[slot];
            frame.references[slot] = null;
            return Values.live(value);
        }
    }

    /** The method's object, even if it has been destroyed meanwhile. */
    record Self() implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            return frame.self;
        }
    }

    /** Null in place of an object that has been destroyed. */
    record Live(Term object) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            return Values.live(object.value(frame));
        }
    }

    /** An object that must be there. */
    record Present(Term object, String written) implements Term {
        @Override
        public Object value(Frame frame) {
            Object value = object.value(frame);
            if (value == null) {
                throw ScriptError.nullAccess(written);
            }
            return value;
        }
    }

    /** A field of an object. */
    record Member(Term object, int slot) implements Term {
        @Override
        public int number(Frame frame) {
            return Operands.object(object, frame).numbers[slot];
        }

        @Override
        public @Nullable Object value(Frame frame) {
            return Values.live(Operands.object(object, frame).references[slot]);
        }
    }

    /** A global or static variable. */
    record Static(Global global) implements Term {
        @Override
        public int number(Frame frame) {
            return global.bits();
        }

        @Override
        public @Nullable Object value(Frame frame) {
            return global.get();
        }
    }

    /** An element of an array. */
    record Element(Term array, Term index) implements Term {
        @Override
        public int number(Frame frame) {
            return Operands.array(array, frame).bitsAt(index.number(frame));
        }

        @Override
        public @Nullable Object value(Frame frame) {
            return Operands.array(array, frame).get(index.number(frame));
        }
    }

    /** The number of an array's elements. */
    record Count(Term array) implements Term {
        @Override
        public int number(Frame frame) {
            return Operands.array(array, frame).size();
        }
    }

    /** A term that follows a statement. */
    record After(Action first, Term then) implements Term {
        @Override
        public int number(Frame frame) {
            first.run(frame);
            return then.number(frame);
        }

        @Override
        public @Nullable Object value(Frame frame) {
            first.run(frame);
            return then.value(frame);
        }

        @Override
        public boolean test(Frame frame) {
            first.run(frame);
            return then.test(frame);
        }
    }

    /** A condition after which a statement runs. */
    record Before(Term condition, Action then) implements Logic.Condition {
        @Override
        public boolean test(Frame frame) {
            boolean holds = condition.test(frame);
            then.run(frame);
            return holds;
        }
    }

    /** Adds a strong reference, which whoever uses the term takes over. */
    record Retained(Term object) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            Object value = object.value(frame);
            Values.retain(value);
            return value;
        }
    }

    /** Puts a strong reference into a hidden local, which is released when the statement ends. */
    record Kept(Term object, int slot) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            Object value = object.value(frame);
            frame.references[slot] = value;
            return Values.live(value);
        }
    }

    /** What could not be translated. It fails only if it is reached. */
    record Failure(ScriptError.Cause cause, String message) implements Term, Action {
        public Failure(ScriptError error) {
            this(error.cause(), error.getMessage());
        }

        @Override
        public int number(Frame frame) {
            return run(frame);
        }

        @Override
        public Object value(Frame frame) {
            return run(frame);
        }

        @Override
        public int run(Frame frame) {
            throw new ScriptError(cause, message);
        }
    }
}
