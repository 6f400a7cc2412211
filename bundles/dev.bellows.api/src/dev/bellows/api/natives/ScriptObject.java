package dev.bellows.api.natives;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An object of a script. Do not keep it beyond the call, since scripts free what they no longer refer to; store it in
 * a {@code ref} field instead. Two that stand for the same object are equal. Bellows implements this.
 */
public interface ScriptObject {
    /** The name of its class. */
    String className();

    /** The value of a field. */
    @Nullable
    Object get(String field);

    /** Changes a field. */
    void set(String field, @Nullable Object value);

    /** Calls a method and returns its result. Let pass what that throws: it is the script's own failure. */
    @Nullable
    Object call(String method, @Nullable Object... arguments);

    /** Java's part of this object, which is made when first asked for. An object has one. */
    <S> S state(Class<S> type, Supplier<S> maker);
}
