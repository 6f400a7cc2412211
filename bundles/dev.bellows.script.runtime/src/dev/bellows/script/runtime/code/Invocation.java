package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Body;
import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A call. An object that it gives has been retained. */
public record Invocation(Machine machine, Target target, Term receiver, Transfer before, Transfer after)
        implements Term {
    /** Finds what a call runs. */
    public interface Target {
        Routine on(@Nullable Object self);
    }

    /** A function that is known. */
    public record Fixed(Routine routine) implements Target {
        @Override
        public Routine on(@Nullable Object self) {
            return routine;
        }
    }

    /** A method, which is looked up in the class of the object. It remembers the last class that it met. */
    public static final class Virtual implements Target {
        private final Routine declared;
        private @Nullable RuntimeType lastType;
        private Routine last;

        public Virtual(Routine declared) {
            this.declared = declared;
            this.last = declared;
        }

        @Override
        public Routine on(@Nullable Object self) {
            if (self instanceof Instance object && object.type() != lastType) {
                last = object.type().overrider(declared);
                lastType = object.type();
            }
            return last;
        }
    }

    /** {@code thread}: the call runs on a script thread of its own. */
    public record Launch(Invocation call) implements Action {
        @Override
        public int run(Frame frame) {
            Machine machine = call.machine;
            Object self = call.receiver.value(frame);
            Routine routine = call.target.on(self);
            Body body = routine.body();
            Frame callee = new Frame(routine, body, self);
            call.before.move(frame, callee);
            machine.scheduler().start(callee, () -> {
                machine.enter(machine.top(), callee, body);
                call.after.move(frame, callee);
                Values.release(callee.result);
            });
            return NEXT;
        }
    }

    /** A call of a variable that holds a function, with boxed arguments. */
    public record Indirect(Term function, List<Term> arguments) implements Term {
        @Override
        public @Nullable Object value(Frame frame) {
            Callback callback = (Callback) Objects.requireNonNull(function.value(frame));
            Object result = callback.call(
                    arguments.stream().map(argument -> argument.value(frame)).toArray());
            Values.retain(result);
            frame.releaseHeld();
            return result;
        }
    }

    private Frame perform(Frame frame) {
        Object self = receiver.value(frame);
        Routine routine = target.on(self);
        Body body = routine.body();
        Frame callee = new Frame(routine, body, self);
        before.move(frame, callee);
        machine.enter(frame, callee, body);
        after.move(frame, callee);
        return callee;
    }

    @Override
    public int number(Frame frame) {
        return perform(frame).number;
    }

    @Override
    public @Nullable Object value(Frame frame) {
        return Values.live(perform(frame).result);
    }
}
