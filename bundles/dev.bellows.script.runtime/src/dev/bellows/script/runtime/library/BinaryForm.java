package dev.bellows.script.runtime.library;

import dev.bellows.core.io.Limits;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Vector3;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Values as a serializer stores them. A number is four bytes, a string or container follows its length, and an object
 * follows a number that says whether it is there. No types are stored, so the reader's decide.
 */
final class BinaryForm {
    private final Tape tape;
    private int depth;

    BinaryForm(Tape tape) {
        this.tape = tape;
    }

    void write(@Nullable Object value, RuntimeType type) throws IOException {
        switch (value) {
            case null -> tape.write(0, -1);
            case Number _, Boolean _ -> tape.write(value, -1);
            case String text -> {
                tape.write(text.length(), -1);
                tape.write(text, -1);
            }
            case Vector3 vector -> {
                for (int axis = 0; axis < 3; axis++) {
                    tape.write(vector.get(axis), -1);
                }
            }
            case Instance object -> writeObject(object, type);
            default -> throw new ScriptError("a " + type + " cannot be serialised");
        }
    }

    private void writeObject(Instance object, RuntimeType type) throws IOException {
        enter();
        tape.write(1, -1);
        for (Field field : stored(type.symbol() == null ? object.type() : type)) {
            write(object.get(field), field.type());
        }
        if (object instanceof ArrayInstance array) {
            tape.write(array.size(), -1);
            for (Object element : array.toList()) {
                write(element, array.type().element());
            }
        } else if (object instanceof MapInstance map) {
            tape.write(map.size(), -1);
            for (int i = 0; i < map.size(); i++) {
                write(map.keyAt(i), map.type().key());
                write(map.valueAt(i), map.type().element());
            }
        }
        depth--;
    }

    /** @param present what the variable holds. An object there is filled, and otherwise one is made. */
    @Nullable
    Object read(@Nullable Object present, RuntimeType type) throws IOException {
        return switch (type.kind()) {
            case INT, BOOL, FLOAT -> type.kind().box(word());
            case STRING -> Tape.decode(tape.read(length()), Kind.STRING);
            case VECTOR ->
                new Vector3(Float.intBitsToFloat(word()), Float.intBitsToFloat(word()), Float.intBitsToFloat(word()));
            case OBJECT ->
                word() == 0
                        ? null
                        : fill(
                                present instanceof Instance object
                                        ? object
                                        : type.machine().create(type),
                                type);
            default -> throw new ScriptError("a " + type + " cannot be serialised");
        };
    }

    private Instance fill(Instance object, RuntimeType type) throws IOException {
        enter();
        for (Field field : stored(type)) {
            object.set(field, read(object.get(field), field.type()));
        }
        if (object instanceof ArrayInstance array) {
            int size = length();
            if (!type.isStaticArray()) {
                array.resize(0);
                array.resize(size);
            } else if (size != array.size()) {
                throw new EOFException();
            }
            for (int i = 0; i < size; i++) {
                array.set(i, read(array.get(i), array.type().element()));
            }
        } else if (object instanceof MapInstance map) {
            map.clear();
            for (int left = length(); left > 0; left--) {
                map.put(read(null, map.type().key()), read(null, map.type().element()));
            }
        }
        depth--;
        return object;
    }

    private void enter() {
        if (++depth > Limits.NESTING) {
            throw new ScriptError(
                    "the objects nest too deeply to be serialised; mark a field that refers back [NonSerialized()]");
        }
    }

    private static List<Field> stored(RuntimeType type) {
        return type.fields().stream()
                .filter(field -> !field.isStatic() && !field.hasAttribute("NonSerialized"))
                .toList();
    }

    private int word() throws IOException {
        byte[] bytes = tape.read(4);
        if (bytes.length < 4) {
            throw new EOFException();
        }
        return Tape.word(bytes);
    }

    private int length() throws IOException {
        int length = word();
        if (length < 0 || length > tape.remaining()) {
            throw new EOFException();
        }
        return length;
    }
}
