package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** {@code map}. An iterator is the index of an entry. */
final class MapNatives {
    private MapNatives() {}

    static void register(Natives natives) {
        natives.operation("map.Count", (m, _, _) -> ((MapInstance) m).size());
        natives.operation("map.IsEmpty", (m, _, _) -> ((MapInstance) m).size() == 0);
        natives.operation("map.Get", (m, key, _) -> ((MapInstance) m).get(key));
        natives.operation("map.Contains", (m, key, _) -> ((MapInstance) m).indexOf(key) >= 0);
        natives.operation("map.Set", (m, key, value) -> put(m, key, value));
        natives.operation("map.Insert", (m, key, value) -> ((MapInstance) m).indexOf(key) < 0 && put(m, key, value));
        natives.operation("map.Remove", (m, key, _) -> remove(m, ((MapInstance) m).indexOf(key)));
        natives.operation(
                "map.RemoveElement", (m, i, _) -> (Integer) i < ((MapInstance) m).size() && remove(m, (Integer) i));
        Operation keyAt = (m, i, _) -> ((MapInstance) m).keyAt((Integer) i);
        Operation valueAt = (m, i, _) -> ((MapInstance) m).valueAt((Integer) i);
        natives.operation("map.GetKey", keyAt);
        natives.operation("map.GetIteratorKey", keyAt);
        natives.operation("map.GetElement", valueAt);
        natives.operation("map.GetIteratorElement", valueAt);
        natives.operation("map.Begin", (_, _, _) -> 0);
        natives.operation("map.End", (m, _, _) -> ((MapInstance) m).size());
        natives.operation("map.Next", (_, i, _) -> (Integer) i + 1);
        natives.procedure("map.Clear", call -> own(call).clear());
        natives.define("map.Find", call -> find(call) >= 0);
        natives.define("map.Take", call -> remove(own(call), find(call)));
        natives.define("map.Copy", MapNatives::copy);
        natives.define("map.ReplaceKey", call -> {
            Object value = call.machine().hold(own(call).get(call.value(0)));
            return remove(own(call), own(call).indexOf(call.value(0))) && put(own(call), call.value(1), value);
        });
        natives.define(
                "map.GetKeyByValue",
                call -> indexOfValue(call) < 0 ? null : own(call).keyAt(indexOfValue(call)));
        natives.define("map.GetKeyByValueChecked", call -> {
            int index = indexOfValue(call);
            if (index >= 0) {
                call.set(1, own(call).keyAt(index));
            }
            return index >= 0;
        });
        natives.define("map.GetKeyArray", call -> listed(call, own(call)::keyAt));
        natives.define("map.GetValueArray", call -> listed(call, own(call)::valueAt));
    }

    private static MapInstance own(NativeCall call) {
        return call.self(MapInstance.class);
    }

    private static boolean put(Object map, @Nullable Object key, @Nullable Object value) {
        ((MapInstance) map).put(key, value);
        return true;
    }

    private static boolean remove(Object map, int index) {
        if (index >= 0) {
            ((MapInstance) map).removeAt(index);
        }
        return index >= 0;
    }

    /** Hands back the value of the key if there is one, and returns its index. */
    private static int find(NativeCall call) {
        int index = own(call).indexOf(call.value(0));
        if (index >= 0) {
            call.set(1, own(call).valueAt(index));
        }
        return index;
    }

    private static int indexOfValue(NativeCall call) {
        return IntStream.range(0, own(call).size())
                .filter(i -> Values.same(own(call).valueAt(i), call.value(0)))
                .findFirst()
                .orElse(-1);
    }

    private static int copy(NativeCall call) {
        MapInstance from = call.required(0, MapInstance.class);
        if (from != own(call)) {
            for (int i = 0; i < from.size(); i++) {
                call.machine().hold(from.keyAt(i));
                call.machine().hold(from.valueAt(i));
            }
            own(call).clear();
            for (int i = 0; i < from.size(); i++) {
                own(call).put(from.keyAt(i), from.valueAt(i));
            }
        }
        return from.size();
    }

    private static Instance listed(NativeCall call, IntFunction<Object> part) {
        ArrayInstance array =
                (ArrayInstance) call.machine().create(call.routine().result());
        IntStream.range(0, own(call).size()).mapToObj(part).forEach(array::add);
        return array;
    }
}
