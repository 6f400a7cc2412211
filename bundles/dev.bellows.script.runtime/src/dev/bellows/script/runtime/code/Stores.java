package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Values;
import org.eclipse.jdt.annotation.Nullable;

/** Statements that write something. A strong store takes over the reference that its term gives. */
public interface Stores {
    /** To a local that is a number. */
    record LocalNumber(int slot, Term term) implements Action {
        @Override
        public int run(Frame frame) {
            frame.numbers[slot] = term.number(frame);
            return NEXT;
        }
    }

    /** To any other local. */
    record Local(int slot, Term term, boolean strong) implements Action {
        @Override
        public int run(Frame frame) {
            Object value = term.value(frame);
            Object old = frame.references[slot];
            frame.references[slot] = value;
            if (strong) {
                Values.release(old);
            }
            return NEXT;
        }
    }

    /** To a field that is a number. */
    record MemberNumber(Term object, int slot, Term term) implements Action {
        @Override
        public int run(Frame frame) {
            Operands.object(object, frame).numbers[slot] = term.number(frame);
            return NEXT;
        }
    }

    /** To any other field. */
    record Member(Term object, int slot, Term term, boolean strong) implements Action {
        @Override
        public int run(Frame frame) {
            Instance holder = Operands.object(object, frame);
            Object value = term.value(frame);
            Object old = holder.references[slot];
            holder.references[slot] = value;
            if (strong) {
                Values.release(holder.isDead() ? value : old);
            }
            return NEXT;
        }
    }

    /** To a global, which retains the value itself. */
    record Static(Global global, Term term, boolean number) implements Action {
        @Override
        public int run(Frame frame) {
            if (number) {
                global.setBits(term.number(frame));
            } else {
                global.set(term.value(frame));
            }
            return NEXT;
        }
    }

    /** To an element of an array, which retains the value itself. */
    record Element(Term array, Term index, Term term, boolean number) implements Action {
        @Override
        public int run(Frame frame) {
            ArrayInstance target = Operands.array(array, frame);
            if (number) {
                target.setBits(index.number(frame), term.number(frame));
            } else {
                target.set(index.number(frame), term.value(frame));
            }
            return NEXT;
        }
    }

    /** Adds an element to an array, and gives its index. */
    record Append(Term array, Term term, boolean isNumber) implements Term {
        @Override
        public int number(Frame frame) {
            ArrayInstance target = Operands.array(array, frame);
            return isNumber ? target.addBits(term.number(frame)) : target.add(term.value(frame));
        }
    }

    /** Copies the elements of a static array into another, as far as both reach. */
    record Elements(Term target, Term source) implements Action {
        @Override
        public int run(Frame frame) {
            copy(target.value(frame), source.value(frame));
            return NEXT;
        }

        public static void copy(@Nullable Object target, @Nullable Object source) {
            if (target instanceof ArrayInstance to && source instanceof ArrayInstance from) {
                for (int i = 0; i < Math.min(to.size(), from.size()); i++) {
                    if (to.type().element().isStaticArray() && to.get(i) != null) {
                        copy(to.get(i), from.get(i));
                    } else {
                        to.set(i, from.get(i));
                    }
                }
            }
        }
    }

    /** To the value on which a method of a value type runs. */
    record Self(Term boxed) implements Action {
        @Override
        public int run(Frame frame) {
            frame.self = boxed.value(frame);
            return NEXT;
        }
    }

    /** Releases a strong local. */
    record Release(int slot) implements Action {
        @Override
        public int run(Frame frame) {
            frame.release(slot);
            return NEXT;
        }
    }

    /** {@code delete}. */
    record Destroy(Term object) implements Action {
        @Override
        public int run(Frame frame) {
            if (object.value(frame) instanceof Instance doomed) {
                doomed.destroy();
            }
            return NEXT;
        }
    }

    /** Runs a term for what it does. */
    record Discard(Term term, boolean number) implements Action {
        @Override
        public int run(Frame frame) {
            if (number) {
                term.number(frame);
            } else {
                term.value(frame);
            }
            return NEXT;
        }
    }
}
