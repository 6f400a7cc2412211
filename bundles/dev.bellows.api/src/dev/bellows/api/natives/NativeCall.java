package dev.bellows.api.natives;

import org.eclipse.jdt.annotation.Nullable;

/** One call of a native. Arguments count from 0, and defaults are filled in. Bellows implements this. */
public interface NativeCall {
    /** The number of the declared parameters. */
    int count();

    /** An argument of any type. */
    @Nullable
    Object argument(int index);

    /** An argument as a script would convert it to an {@code int}. */
    int integer(int index);

    /** An argument as a script would convert it to a {@code float}. */
    float number(int index);

    /** An argument as a script would join it to a string. */
    String text(int index);

    /** Hands a value back through an {@code out} or {@code inout} parameter. A list replaces what an array holds. */
    void set(int index, @Nullable Object value);

    /** The object of a method that is not static. */
    ScriptObject self();

    /** Does what {@code new} does. */
    ScriptObject create(String className, @Nullable Object... arguments);

    /** Writes a line to the run's output. */
    void print(String line);
}
