package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.Frame;
import org.eclipse.jdt.annotation.Nullable;

/** An expression, ready to run. Its type, which the translation knows, says which of the methods may be called. */
public interface Term {
    /** An int, a bool, or the bits of a float. */
    default int number(Frame frame) {
        throw new IllegalStateException(getClass().getSimpleName() + " is no number");
    }

    /** Anything but a number. */
    default @Nullable Object value(Frame frame) {
        throw new IllegalStateException(getClass().getSimpleName() + " is a number");
    }

    /** A bool. */
    default boolean test(Frame frame) {
        return number(frame) != 0;
    }
}
