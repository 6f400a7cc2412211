package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.Native;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** {@code array}, {@code set} and {@code StaticArray}. A set is an array that is kept sorted. */
final class ArrayNatives {
    private ArrayNatives() {}

    static void register(Natives natives) {
        for (String type : List.of("array.", "set.")) {
            registerShared(natives, type);
        }
        natives.operation("array.Insert", (a, value, _) -> ((ArrayInstance) a).add(value));
        natives.operation("array.Set", (a, i, value) -> done(() -> ((ArrayInstance) a).set((Integer) i, value)));
        natives.operation("array.Find", (a, value, _) -> ((ArrayInstance) a).find(value));
        natives.operation("array.Contains", (a, value, _) -> ((ArrayInstance) a).find(value) >= 0);
        natives.operation("array.Remove", (a, i, _) -> remove(a, (Integer) i, false));
        natives.operation("array.RemoveOrdered", (a, i, _) -> remove(a, (Integer) i, true));
        boolean dayZ = natives.machine().program().isDayZ();
        natives.operation("array.RemoveItem", (a, value, _) -> removeFound(a, ((ArrayInstance) a).find(value), dayZ));
        natives.operation(
                "array.RemoveItemOrdered", (a, value, _) -> removeFound(a, ((ArrayInstance) a).find(value), true));
        natives.operation(
                "array.RemoveItemUnOrdered", (a, value, _) -> removeFound(a, ((ArrayInstance) a).find(value), false));
        natives.procedure("array.Resize", call -> own(call).resize(call.integer(0)));
        natives.procedure("array.Sort", call -> {
            own(call).sort(own(call).size());
            if (call.flag(0)) {
                own(call).reverse();
            }
        });
        natives.procedure("array.Invert", call -> own(call).reverse());
        natives.procedure("array.InsertAll", call -> call.array(0).toList().forEach(own(call)::add));
        natives.procedure("array.InsertArray", call -> call.array(0).toList().forEach(own(call)::add));
        natives.procedure("array.SwapItems", call -> swap(call, call.integer(0), call.integer(1)));
        natives.define(
                "array.MoveIndex",
                call -> own(call).size() == 0
                        ? 0
                        : Math.floorMod(
                                call.integer(0) + call.integer(1), own(call).size()));
        natives.define(
                "array.DifferentAtPosition",
                call -> own(call).size() != call.array(0).size()
                        ? -1
                        : Arrays.mismatch(
                                own(call).toList().toArray(),
                                call.array(0).toList().toArray()));
        registerSet(natives, dayZ);
        registerStatic(natives);
    }

    private static void registerShared(Natives natives, String type) {
        natives.operation(type + "Count", (a, _, _) -> ((ArrayInstance) a).size());
        natives.operation(type + "IsEmpty", (a, _, _) -> ((ArrayInstance) a).size() == 0);
        natives.operation(type + "Get", (a, i, _) -> ((ArrayInstance) a).get((Integer) i));
        Operation valid = (a, i, _) -> (Integer) i >= 0 && (Integer) i < ((ArrayInstance) a).size();
        natives.operation(type + "IsIndexValid", valid);
        natives.operation(type + "IsValidIndex", valid);
        natives.operation(type + "Clear", (a, _, _) -> done(() -> ((ArrayInstance) a).resize(0)));
        // How much room an array has is nothing that a script can see.
        natives.operation(type + "Reserve", (_, _, _) -> null);
        natives.operation(type + "Compact", (_, _, _) -> null);
        natives.define(type + "InsertAt", call -> {
            if (type.equals("set.")) {
                include(own(call), call.value(0));
            } else {
                own(call).insert(call.integer(1), call.value(0));
            }
            return own(call).size();
        });
        Native copy = call -> {
            List<Object> elements = call.array(0).toList();
            own(call)
                    .replaceAll(
                            type.equals("set.")
                                    ? elements.stream()
                                            .distinct()
                                            .sorted(Values::compare)
                                            .toList()
                                    : elements);
            return own(call).size();
        };
        natives.define(type + "Copy", copy);
        natives.define(type + "Init", copy);
        natives.procedure(type + "Swap", call -> {
            List<Object> mine = own(call).toList();
            mine.forEach(call.machine()::hold);
            own(call).replaceAll(call.array(0).toList());
            call.array(0).replaceAll(mine);
        });
        natives.procedure(type + "Debug", call -> {
            call.machine().print(own(call).size() + " elements");
            for (int i = 0; i < own(call).size(); i++) {
                call.machine().print("[" + i + "] " + Values.quoted(own(call).get(i)));
            }
        });
    }

    private static void registerSet(Natives natives, boolean dayZ) {
        natives.operation("set.Find", (s, value, _) -> Math.max(-1, ((ArrayInstance) s).search(value)));
        natives.operation("set.Contains", (s, value, _) -> ((ArrayInstance) s).search(value) >= 0);
        natives.operation("set.Insert", (s, value, _) -> {
            int found = include((ArrayInstance) s, value);
            return dayZ ? (Object) (found < 0 ? ~found : found) : (Object) (found < 0);
        });
        natives.operation("set.Remove", (s, i, _) -> remove(s, (Integer) i, true));
        natives.operation("set.RemoveItem", (s, value, _) -> removeFound(s, ((ArrayInstance) s).search(value), true));
        natives.procedure("set.InsertSet", call -> call.array(0).toList().forEach(value -> include(own(call), value)));
        natives.procedure(
                "set.RemoveItems",
                call -> call.array(0)
                        .toList()
                        .forEach(value -> removeFound(own(call), own(call).search(value), true)));
    }

    private static void registerStatic(Natives natives) {
        natives.procedure(
                "StaticArray.Sort", call -> call.array(0).sort(call.array(0).size()));
        natives.procedure("StaticArray.Reverse", call -> call.array(0).reverse());
        natives.define("StaticArray.Length", call -> call.array(0).size());
        natives.define("StaticArray.Copy", call -> {
            List<Object> from = call.array(1).toList();
            int room = Math.min(call.array(0).size() - call.integer(2), from.size() - call.integer(3));
            int count = call.integer(4) < 0 ? room : Math.min(room, call.integer(4));
            if (call.integer(3) < 0) {
                throw ScriptError.badIndex(call.integer(3), from.size(), "array");
            }
            for (int i = 0; i < count; i++) {
                call.array(0).set(call.integer(2) + i, from.get(call.integer(3) + i));
            }
            return Math.max(0, count);
        });
    }

    private static ArrayInstance own(NativeCall call) {
        return call.self(ArrayInstance.class);
    }

    private static @Nullable Object done(Runnable change) {
        change.run();
        return null;
    }

    /** Returns what {@link ArrayInstance#search} gave before. */
    private static int include(ArrayInstance set, @Nullable Object value) {
        int found = set.search(value);
        if (found < 0) {
            set.insert(~found, value);
        }
        return found;
    }

    private static boolean remove(Object array, int index, boolean ordered) {
        ((ArrayInstance) array).remove(index, ordered);
        return true;
    }

    private static boolean removeFound(Object array, int index, boolean ordered) {
        return index >= 0 && remove(array, index, ordered);
    }

    private static void swap(NativeCall call, int one, int other) {
        ArrayInstance array = own(call);
        Object first = call.machine().hold(array.get(one));
        array.set(one, array.get(other));
        array.set(other, first);
    }
}
