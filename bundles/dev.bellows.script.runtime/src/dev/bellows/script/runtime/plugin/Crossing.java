package dev.bellows.script.runtime.plugin;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Converts between the machine's values and those of the plug-in API. */
final class Crossing {
    private Crossing() {}

    static @Nullable Object toJava(@Nullable Object value) {
        return switch (Values.live(value)) {
            case null -> null;
            case String bytes -> Utf8.decode(bytes);
            case Vector3 vector -> new float[] {vector.x(), vector.y(), vector.z()};
            case ArrayInstance array ->
                Arrays.asList(array.toList().stream().map(Crossing::toJava).toArray());
            case Instance object -> new ObjectFacade(object);
            case Number _, Boolean _ -> value;
            default -> Utf8.decode(Values.text(value));
        };
    }

    /** @param wanted the declared type, of which a list becomes an instance */
    static @Nullable Object toScript(@Nullable Object value, RuntimeType wanted) {
        if (wanted.kind() == Kind.VOID) {
            return null;
        }
        if (value instanceof List<?> list && Set.of("array", "set").contains(wanted.container())) {
            ArrayInstance array = (ArrayInstance) wanted.machine().create(wanted);
            fill(array, list);
            return array;
        }
        Object plain = toScript(value);
        if (value != null
                && plain != null
                && !wanted.accepts(plain)
                && !(wanted.kind().isNumber() && Values.isNumber(plain))) {
            throw new IllegalArgumentException("a " + value.getClass().getSimpleName() + " is no " + wanted);
        }
        return plain;
    }

    /** A static array keeps its size. */
    static void fill(ArrayInstance array, List<?> elements) {
        RuntimeType element = array.type().element();
        List<Object> values = elements.stream()
                .map(each -> element.coerce(toScript(each, element)))
                .toList();
        if (array.type().isStaticArray()) {
            IntStream.range(0, values.size()).forEach(i -> array.set(i, values.get(i)));
        } else {
            array.replaceAll(values);
        }
    }

    /** For arguments, whose overload is not chosen yet. */
    static Object[] toScript(@Nullable Object[] values) {
        return Stream.of(values).map(Crossing::toScript).toArray();
    }

    private static @Nullable Object toScript(@Nullable Object value) {
        return switch (value) {
            case null -> null;
            case String text -> Utf8.encode(text);
            case Boolean flag -> flag;
            case Number real when real instanceof Float || real instanceof Double -> Float.valueOf(real.floatValue());
            case Number whole -> Integer.valueOf(whole.intValue());
            case float[] vector when vector.length == 3 -> new Vector3(vector[0], vector[1], vector[2]);
            case ObjectFacade object -> Values.live(object.object());
            default ->
                throw new IllegalArgumentException(
                        "a script cannot take a " + value.getClass().getSimpleName() + " here");
        };
    }
}
