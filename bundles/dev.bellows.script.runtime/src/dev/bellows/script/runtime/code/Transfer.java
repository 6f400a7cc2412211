package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Given;
import java.util.List;

/** Something that passes between a caller's frame and its callee's, before or after the call. */
public interface Transfer {
    Transfer NONE = new InCaller(Control.NOTHING);

    void move(Frame caller, Frame callee);

    static Transfer inOrder(List<Transfer> transfers) {
        int size = transfers.size();
        if (size <= 1) {
            return size == 0 ? NONE : transfers.getFirst();
        }
        return new Both(inOrder(transfers.subList(0, size / 2)), inOrder(transfers.subList(size / 2, size)));
    }

    /** Two transfers. */
    record Both(Transfer first, Transfer second) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            first.move(caller, callee);
            second.move(caller, callee);
        }
    }

    /** An argument. The parameter takes over the reference that the term gives. */
    record In(Term term, int slot, boolean number) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            if (number) {
                callee.numbers[slot] = term.number(caller);
            } else {
                callee.references[slot] = term.value(caller);
            }
        }
    }

    /** Moves an output parameter to a hidden local of the caller. */
    record Out(int from, int to, boolean number) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            if (number) {
                caller.numbers[to] = callee.numbers[from];
            } else {
                caller.references[to] = callee.references[from];
                callee.references[from] = null;
            }
        }
    }

    /** Moves the value that a method has changed to a hidden local of the caller. */
    record SelfOut(int to) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            caller.references[to] = callee.self;
        }
    }

    /** Tells the callee how its arguments were written. */
    record Describe(List<Given> arguments) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            callee.setGiven(arguments);
        }
    }

    /** Releases a parameter. */
    record Release(int slot) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            callee.release(slot);
        }
    }

    /** A statement of the caller. */
    record InCaller(Action action) implements Transfer {
        @Override
        public void move(Frame caller, Frame callee) {
            action.run(caller);
        }
    }
}
