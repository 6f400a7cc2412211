package dev.bellows.script.runtime.natives;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Given;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The arguments of one call of a native, by their places from 0. Defaults have been filled in. Objects that the native
 * makes or is given live until it returns; one that it keeps for longer must be retained.
 */
public record NativeCall(Frame frame) {
    public Machine machine() {
        return frame.routine.machine();
    }

    /** The function that was called. Overloads share a native, which tells them apart by this. */
    public Routine routine() {
        return frame.routine;
    }

    /** The number of the declared parameters. */
    public int count() {
        return frame.routine.parameters().size();
    }

    /** The boxed argument; null beyond the declared parameters. */
    public @Nullable Object value(int index) {
        return index < count() ? frame.get(frame.routine.parameters().get(index)) : null;
    }

    public int integer(int index) {
        return Values.toInt(value(index));
    }

    public float number(int index) {
        return Values.toFloat(value(index));
    }

    public boolean flag(int index) {
        return Values.isTrue(value(index));
    }

    /** Any argument as a script's string; see {@link Utf8}. */
    public String text(int index) {
        return Values.text(value(index));
    }

    /** The name of the item that was given for a parameter of an enum. The games' versions number them differently. */
    public String item(int index) {
        RuntimeType type = frame.routine.parameters().get(index).type();
        return type.nameOf(integer(index))
                .orElseThrow(() -> new ScriptError(integer(index) + " is no item of " + type));
    }

    public Vector3 vector(int index) {
        return required(index, Vector3.class);
    }

    /** An object that must be there. */
    public Instance object(int index) {
        return required(index, Instance.class);
    }

    /** An array or set that must be there. */
    public ArrayInstance array(int index) {
        return required(index, ArrayInstance.class);
    }

    /** An argument that must be there, as one of the classes of boxed values. */
    public <V> V required(int index, Class<V> shape) {
        Object value = value(index);
        String name = frame.routine.parameters().get(index).name();
        if (value == null) {
            throw ScriptError.nullAccess(name);
        }
        if (!shape.isInstance(value)) {
            throw new ScriptError(
                    frame.routine + " cannot take " + Utf8.decode(Values.quoted(value)) + " for '" + name + "'");
        }
        return shape.cast(value);
    }

    /** The boxed arguments from a place on, as far as the caller gave any. It is for rows of {@code void} parameters. */
    public Object[] rest(int from) {
        Object[] rest = new Object[Math.max(0, Math.min(count(), frame.given().size()) - from)];
        Arrays.setAll(rest, i -> value(from + i));
        return rest;
    }

    /** The declared type of what the caller passed for an output or for a {@code void} parameter. */
    public RuntimeType argumentType(int index) {
        List<Given> given = frame.given();
        return index < given.size() && given.get(index).type().kind() != Kind.ANY
                ? given.get(index).type()
                : machine().typeOf(value(index));
    }

    /** Whether the caller gave an argument for an output or for a {@code void} parameter. */
    public boolean isGiven(int index) {
        List<Given> given = frame.given();
        return index < given.size() && (given.get(index).type().kind() != Kind.ANY || value(index) != null);
    }

    /** The name of the plain variable that the caller passed for a {@code void} parameter, or else empty. */
    public String variableName(int index) {
        return index < frame.given().size() ? frame.given().get(index).variable() : "";
    }

    /** Hands a value back through an output parameter. */
    public void set(int index, @Nullable Object value) {
        frame.set(frame.routine.parameters().get(index), value);
    }

    /** The object of a method. */
    public Instance self() {
        return self(Instance.class);
    }

    /** The same as one of the classes of boxed values, for a method of a container or of a value type. */
    public <V> V self(Class<V> shape) {
        Object self = frame.self;
        if (self == null) {
            throw new ScriptError("null access: " + frame.routine + " is called on null");
        }
        return shape.cast(self);
    }

    /** Changes the string or vector that a method was called on. */
    public void setSelf(Object value) {
        frame.self = value;
    }

    /** Java's part of the method's object; see {@link Instance#peer}. */
    public <P> P peer(Class<P> shape, Supplier<P> maker) {
        return self().peer(shape, maker);
    }
}
