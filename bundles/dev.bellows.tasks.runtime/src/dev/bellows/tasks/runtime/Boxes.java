package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.value.Location;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;

/** Turns the simulator's values into a script's, and back. */
final class Boxes {
    private Boxes() {}

    static String text(NativeCall call, int index) {
        return Utf8.decode(call.text(index));
    }

    static List<String> strings(List<String> texts) {
        return texts.stream().map(Utf8::encode).toList();
    }

    static Vector3 vector(Location place) {
        return Vector3.of(place.x(), place.y(), place.z());
    }

    /** Through the shortest decimals, so that 0.1 stays 0.1. */
    static Location location(Vector3 place) {
        return new Location(decimal(place.x()), decimal(place.y()), decimal(place.z()));
    }

    static double decimal(float number) {
        return Double.parseDouble(Float.toString(number));
    }

    static <E extends Enumerator> E member(NativeCall call, int index, List<E> members) {
        int value = call.integer(index);
        return members.stream()
                .filter(member -> member.getValue() == value)
                .findFirst()
                .orElseThrow(() -> new ScriptError(
                        call.routine() + " takes one of " + members + ", and " + value + " is none of them"));
    }

    static Instance array(RuntimeType type, List<?> items) {
        ArrayInstance array = (ArrayInstance) type.machine().create(type);
        array.replaceAll(items);
        return array;
    }

    /** A new array, of the type that the function returns. */
    static Instance result(NativeCall call, List<?> items) {
        return array(call.routine().result(), items);
    }

    /** Fills the array of an output parameter, which is made if there is none, and returns the count. */
    static int fill(NativeCall call, int index, List<?> items) {
        if (call.value(index) instanceof ArrayInstance given) {
            given.replaceAll(items);
        } else {
            call.set(index, array(call.routine().parameters().get(index).type(), items));
        }
        return items.size();
    }
}
