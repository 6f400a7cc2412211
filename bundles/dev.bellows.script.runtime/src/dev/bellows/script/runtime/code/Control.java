package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Specialiser;
import java.util.List;

/** Statements that decide what runs next. */
public interface Control {
    Action NOTHING = new Jump(Action.NEXT);

    /** The statements one after another, as a balanced tree. */
    static Action inOrder(List<Action> all) {
        List<Action> actions = all.stream().filter(action -> action != NOTHING).toList();
        int size = actions.size();
        return switch (size) {
            case 0 -> NOTHING;
            case 1 -> actions.getFirst();
            case 2 -> new Pair(actions.getFirst(), actions.getLast());
            default ->
                new Four(
                        inOrder(actions.subList(0, size / 4)),
                        inOrder(actions.subList(size / 4, size / 2)),
                        inOrder(actions.subList(size / 2, size * 3 / 4)),
                        inOrder(actions.subList(size * 3 / 4, size)));
        };
    }

    /** Two statements. */
    record Pair(Action first, Action second) implements Action {
        @Override
        public int run(Frame frame) {
            int signal = first.run(frame);
            return signal == NEXT ? second.run(frame) : signal;
        }
    }

    /** Four statements. */
    record Four(Action first, Action second, Action third, Action fourth) implements Action {
        @Override
        public int run(Frame frame) {
            int signal = first.run(frame);
            signal = signal == NEXT ? second.run(frame) : signal;
            signal = signal == NEXT ? third.run(frame) : signal;
            return signal == NEXT ? fourth.run(frame) : signal;
        }
    }

    /** {@code break}, {@code continue}, or {@code return} without a value. */
    record Jump(int signal) implements Action {
        @Override
        public int run(Frame frame) {
            return signal;
        }
    }

    /** {@code return} with a value. */
    record Result(Term term, boolean number) implements Action {
        @Override
        public int run(Frame frame) {
            if (number) {
                frame.number = term.number(frame);
            } else {
                frame.result = term.value(frame);
            }
            return RETURN;
        }
    }

    /** A statement that notes its line for stack traces. */
    record AtLine(int line, Action action) implements Action {
        @Override
        public int run(Frame frame) {
            frame.line = line;
            return action.run(frame);
        }
    }

    /** A scope, whose references are released however it is left. */
    record Scoped(Action action, Action release) implements Action {
        @Override
        public int run(Frame frame) {
            int signal = action.run(frame);
            release.run(frame);
            return signal;
        }
    }

    /** {@code if}. */
    record Choice(Term condition, Action then, Action otherwise) implements Action {
        @Override
        public int run(Frame frame) {
            return condition.test(frame) ? then.run(frame) : otherwise.run(frame);
        }
    }

    /** The body of a {@code switch}. */
    record Breakable(Action action) implements Action {
        @Override
        public int run(Frame frame) {
            int signal = action.run(frame);
            return signal == BREAK ? NEXT : signal;
        }
    }

    /** Some turns of a loop. It gives {@link #CONTINUE} when the loop is not over. */
    record Turns(Machine machine, Term condition, Action body, Action step) implements Action {
        private static final int AT_ONCE = 16;

        @Override
        public int run(Frame frame) {
            for (int turn = 0; turn < AT_ONCE; turn++) {
                if (!condition.test(frame)) {
                    return NEXT;
                }
                int signal = body.run(frame);
                if (signal == BREAK || signal == RETURN) {
                    return signal == BREAK ? NEXT : RETURN;
                }
                step.run(frame);
            }
            machine.poll(frame);
            return CONTINUE;
        }
    }

    /** A loop. It runs its turns in batches, so that it can change over to compiled code on the way. */
    final class Loop implements Action {
        private static final int HOT = 200;

        private Action turns;
        private int batches;

        public Loop(Turns turns) {
            this.turns = turns;
        }

        @Override
        public int run(Frame frame) {
            int signal = CONTINUE;
            while (signal == CONTINUE) {
                if (batches < HOT && ++batches == HOT) {
                    turns = Specialiser.of(turns);
                }
                signal = turns.run(frame);
            }
            return signal;
        }
    }
}
